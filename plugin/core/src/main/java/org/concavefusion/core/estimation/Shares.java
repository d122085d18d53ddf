package org.concavefusion.core.estimation;

import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Rows;
import org.concavefusion.core.engine.Slot;

/** How sure the groups' shares are. A share is the mean of the units' chances of that group. */
final class Shares {
  private Shares() {}

  /**
   * The standard errors, by the group's place; none for one group.
   *
   * @param placement of a sample of the units that the parameters were estimated on
   */
  static List<Double> errors(Parameters parameters, Placement placement, int units) {
    int groups = placement.mixture().groups();
    return IntStream.range(0, groups > 1 ? groups : 0)
        .mapToObj(
            place ->
                parameters
                    .estimate(share(placement, parameters.group(place), units))
                    .standardError())
        .toList();
  }

  private static Quantity share(Placement placement, int group, int units) {
    Rows rows = placement.rows();
    Form form = placement.mixture().form();
    int[] leading = IntStream.range(0, rows.count()).filter(rows::leads).toArray();
    double total = IntStream.of(leading).mapToDouble(rows.design()::weight).sum();
    double[] chance = placement.prior(group);
    double[] gradient = new double[form.parameters()];
    for (Slot slot : form.select(one -> one.predictor() == Slot.MEMBERSHIP)) {
      double[] values = rows.values(slot.feature());
      for (int other = 1; other < form.groups(); other++) {
        int place = form.place(form.indexOf(Slot.MEMBERSHIP, slot.feature()), other);
        for (int row : leading) {
          gradient[place] +=
              rows.design().weight(row)
                  / total
                  * values[row]
                  * chance[row]
                  * ((other == group ? 1 : 0) - placement.prior(other)[row]);
        }
      }
    }
    double mean =
        IntStream.of(leading).mapToDouble(row -> rows.design().weight(row) * chance[row]).sum()
            / total;
    // Other units would have other covariates, and so other chances.
    double sampling =
        IntStream.of(leading)
            .mapToDouble(
                row -> Math.pow(rows.design().weight(row) / total * (chance[row] - mean), 2))
            .sum();
    return new Quantity(mean, gradient, sampling * leading.length / units);
  }
}
