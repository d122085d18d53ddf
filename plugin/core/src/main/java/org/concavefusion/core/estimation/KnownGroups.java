package org.concavefusion.core.estimation;

import java.util.Arrays;
import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.engine.Maximum;
import org.concavefusion.core.engine.Rows;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.FusedSubjects;

/** The linear mixed model in which every subject's group is known, by maximum likelihood. */
public final class KnownGroups {
  private final Ground ground;
  private final Design design;
  private final Parameters parameters;
  private final double logLikelihood;
  private final int[] groupOfSubject;

  /**
   * Fits the ground's line with a set of own coefficients for each group.
   *
   * @param design rows of the ground's table
   * @param labels each of its subjects' group; every number up to the highest occurs
   */
  public KnownGroups(Ground ground, Design design, int[] labels, Job job) {
    this.ground = ground;
    this.design = design;
    Panel panel = design.panel().orElseThrow();
    int groups = Arrays.stream(labels).max().orElseThrow() + 1;
    Form form = ground.line().form().withGroups(groups);
    int[] ofRow = new int[design.rows()];
    for (int subject = 0; subject < labels.length; subject++) {
      Arrays.fill(ofRow, panel.from(subject), panel.to(subject), labels[subject]);
    }
    Rows rows = ground.asRecorded(design, 0);
    Labels known = Labels.of(ofRow);
    Maximum maximum =
        Maximum.given(rows, new Ascent(rows, form, job).fromLabels(known), known, job);
    int between =
        form.slopes(Family.LOCATION).stream()
            .filter(slot -> rows.describesUnits(slot.term()))
            .mapToInt(slot -> slot.own() ? groups : 1)
            .sum();
    parameters = new Parameters(maximum, design.encoding(), panel.count(), between);
    logLikelihood = maximum.sums().logLikelihood();
    int[] places = new int[groups];
    for (int place = 0; place < groups; place++) {
      places[parameters.group(place)] = place;
    }
    groupOfSubject = Arrays.stream(labels).map(label -> places[label]).toArray();
  }

  /** That of the responses, given the groups. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** A subject's group, in the order of the equation and the solution. */
  public int groupOf(int subject) {
    return groupOfSubject[subject];
  }

  /** The equation, under which no row is wild. */
  public Equation equation() {
    return parameters.equation(ground.features().spans(), Double.POSITIVE_INFINITY);
  }

  /**
   * The solution. Its log likelihood is that of the responses together with their groups.
   *
   * @param compared its figures on the sample on which all solutions were compared, if there is one
   */
  public Solution solution(
      Estimation.Verdict verdict, Optional<Refinement.Figures> compared, Job job) {
    Equation equation = equation();
    Optional<FusedGroups> rule =
        Optional.of(FusedSubjects.rule(design, equation, this::groupOf, job));
    Tally tally = new Tally(design, equation, rule, job);
    Estimation estimation =
        new Estimation(ground, design, parameters, equation, tally, logLikelihood + naming());
    Solution free =
        estimation.solution(verdict, compared.orElseGet(estimation::figures), size -> design);
    return new Solution(
        free.groups(),
        free.common(),
        free.errors(),
        free.covariance(),
        free.degreesOfFreedom(),
        free.sigma(),
        free.criterion(),
        free.rowsFitted(),
        free.rSquared(),
        free.daviesBouldin(),
        free.rejection(),
        rule,
        free.doubts(),
        free.refinement());
  }

  /** The log likelihood of the groups themselves. */
  private double naming() {
    double[] sizes = new double[parameters.mixture().groups()];
    Arrays.stream(groupOfSubject).forEach(group -> sizes[group]++);
    return Arrays.stream(sizes).map(size -> size * Math.log(size / groupOfSubject.length)).sum();
  }
}
