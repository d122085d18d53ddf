package org.concavefusion.core.linear;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public final class Tune {
  private static final Map<String, Double> KNOWN = new ConcurrentHashMap<>();

  public static double get(String name, double usual) {
    return KNOWN.computeIfAbsent(
        name, absent -> Double.parseDouble(System.getProperty(name, "" + usual)));
  }
}
