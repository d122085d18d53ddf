package org.concavefusion.core.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.table.ColumnType;

/** Designs made of bare arrays. */
public final class Designs {
  private Designs() {}

  public static Design intercepts(double[] response, double[]... columns) {
    return of(0, true, response, columns);
  }

  public static Design of(
      int differing, boolean interceptDiffers, double[] response, double[]... columns) {
    List<Covariate> covariates = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    for (int j = 0; j < columns.length; j++) {
      covariates.add(new Covariate("x" + j, ColumnType.NUMBER, List.of()));
      double[] column = columns[j];
      terms.add(
          new Term("x" + j, j, Optional.empty(), Vectors.mean(column), Vectors.deviation(column)));
    }
    Encoding encoding = new Encoding("y", covariates, terms, differing, interceptDiffers);
    return new Design(encoding, response, columns);
  }

  public static double[][] columns(Design design) {
    return IntStream.range(0, design.terms()).mapToObj(design::column).toArray(double[][]::new);
  }

  public static double[] rescaled(double[] values, double factor, double shift) {
    return Arrays.stream(values).map(value -> factor * value + shift).toArray();
  }
}
