package org.concavefusion.core.engine;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.concavefusion.core.design.Design;

/** The features of a design's terms. A sample's are kept; a larger table's are computed anew. */
final class KeptFeatures {
  private static final int KEPT_ROWS = 1 << 15;

  private final Design design;
  private final Map<Feature, double[]> values = new ConcurrentHashMap<>();
  private final Map<Feature, Map<Integer, Optional<Sparse>>> stretches = new ConcurrentHashMap<>();

  KeptFeatures(Design design) {
    this.design = design;
  }

  /** A feature's value in every row, which is kept whatever their number. */
  double[] values(Feature feature) {
    return values.computeIfAbsent(feature, absent -> absent.values(design));
  }

  void load(Feature feature, int from, int length, double[] target) {
    if (design.rows() <= KEPT_ROWS) {
      System.arraycopy(values(feature), from, target, 0, length);
    } else {
      feature.load(design, from, length, target);
    }
  }

  /** A loaded stretch, if it is sparse. Stretches from one row must all be of one length. */
  Optional<Sparse> sparse(Feature feature, int from, int length, double[] loaded) {
    if (design.rows() > KEPT_ROWS) {
      return Sparse.of(loaded, length);
    }
    return stretches
        .computeIfAbsent(feature, absent -> new ConcurrentHashMap<>())
        .computeIfAbsent(from, absent -> Sparse.of(loaded, length));
  }
}
