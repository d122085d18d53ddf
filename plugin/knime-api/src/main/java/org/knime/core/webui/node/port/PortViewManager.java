package org.knime.core.webui.node.port;

import java.util.List;

public class PortViewManager {
  public static native void registerPortViews(
      Class<?> type,
      List<PortViewDescriptor> views,
      List<Integer> configured,
      List<Integer> executed);

  public record PortViewDescriptor(String label, Object viewFactory) {}
}
