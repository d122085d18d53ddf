package org.concavefusion.core.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.engine.SubjectPlacement;
import org.concavefusion.core.family.Families;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.form.Criterion;
import org.concavefusion.core.form.Freedom;
import org.concavefusion.core.form.GivenForm;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.proposal.Paths;
import org.concavefusion.core.proposal.Pilots;
import org.concavefusion.core.proposal.Proposal;
import org.concavefusion.core.selection.Candidate;
import org.concavefusion.core.selection.Contest;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.FusionSettings;

/**
 * The default method's search under a form that is given, which makes it cheap enough to repeat on
 * hundreds of simulated tables.
 */
public final class RepeatedSearch {
  /** Less than this is no valley at all, whatever the last digits say. */
  private static final double ROUNDING = 1e-6;

  private static final FusionSettings FUSION = FitSettings.of("").build().fusion();

  /** Up to so many groups, a path with few bins and steps proposes as well as a fine one. */
  private static final int FEW_GROUPS = 3;

  private static final FusionSettings COARSE =
      FitSettings.of("").bins(12).steps(14).tolerance(3e-4).build().fusion();

  private final Ground ground;
  private final Family family;
  private final List<Proposal> given;
  private final Job job;

  private RepeatedSearch(Ground ground, Family family, List<Proposal> given, Job job) {
    this.ground = ground;
    this.family = family;
    this.given = given;
    this.job = job;
  }

  /** A search with straight lines and normal errors, on a sample of a table. */
  public static RepeatedSearch straight(Design table, Design sample, Job job) {
    return new RepeatedSearch(
        Ground.of(table, sample, List.of(Measurement.NORMAL), job).get(0),
        Measurement.NORMAL,
        List.of(),
        job);
  }

  /** A search under the form of a solution, whose own groups are one of its starts. */
  public static RepeatedSearch like(
      Encoding learned, Solution solution, Design table, Design sample, Job job) {
    if (solution.refinement().isEmpty()) {
      return straight(table, sample, job);
    }
    Refinement refinement = solution.refinement().get();
    Family family = Families.named(refinement.equation().family());
    Ground plain = Ground.of(table, sample, List.of(family.plain()), job).get(0);
    Form form = GivenForm.of(refinement.equation(), learned, plain);
    List<Proposal> given = new ArrayList<>();
    Ground ground = plain.withForm(form.withFamily(family.plain()), job);
    if (learned.terms().stream()
        .map(Term::name)
        .toList()
        .equals(sample.encoding().terms().stream().map(Term::name).toList())) {
      Scorer scorer = Scorer.of(learned, refinement.equation());
      double[] terms = new double[sample.terms()];
      int[] labels = new int[sample.rows()];
      for (int row = 0; row < labels.length; row++) {
        Prediction prediction = scorer.score(sample, row, terms);
        labels[row] = prediction.wild() ? Labels.NONE : prediction.group();
      }
      List<Slot> gates =
          refinement.equation().membership().pieces().stream()
              .skip(1)
              .map(piece -> Slot.membership(ground.features().centred(piece.basis().term())))
              .toList();
      given.add(Proposal.of(ground, form.withGroups(2).with(gates), labels, refinement.origin()));
    }
    return new RepeatedSearch(ground, family, given, job);
  }

  public Ground ground() {
    return ground;
  }

  /**
   * Searches of tables that are as like this one as a table without subgroups can be, by their
   * seed: its covariates, its one-group fit, and new responses that resemble its own.
   */
  public LongFunction<RepeatedSearch> withoutSubgroups() {
    Placement line = ground.place(ground.line().mixture());
    Optional<SubjectDraws> subjects =
        line instanceof SubjectPlacement placed
            ? Optional.of(new SubjectDraws(placed))
            : Optional.empty();
    if (subjects.isPresent() && family.direct()) {
      return seed ->
          new RepeatedSearch(
              ground.withResponse(subjects.get().draw(new SplitMix64(seed)), job),
              family,
              List.of(),
              job);
    }
    double[] response = ground.rows().design().response();
    double[][] at = new double[response.length][];
    Arrays.setAll(at, row -> line.row(0, row));
    Family.Sampler sampler = resembling(response, subjects.map(SubjectDraws::fitted).orElse(at));
    return seed -> {
      UniformRandomProvider random = new SplitMix64(seed);
      double[] drawn = new double[response.length];
      double[] known = new double[drawn.length];
      subjects.ifPresent(draws -> draws.withEffects(drawn, random));
      for (int row = 0; row < drawn.length; row++) {
        double[] predictors = at[row].clone();
        predictors[Family.LOCATION] += drawn[row];
        drawn[row] = sampler.draw(predictors, random);
        known[row] = predictors[Family.KNOWN];
      }
      return new RepeatedSearch(ground.withResponse(drawn, known, job), family, List.of(), job);
    };
  }

  /**
   * Under sampling weights the errors' shape is the population's, so rows are taken by their
   * weight.
   */
  private Family.Sampler resembling(double[] response, double[][] at) {
    Design design = ground.recorded();
    if (!design.sampled()) {
      return ground.family().resembling(response, at);
    }
    int[] rows = new int[response.length];
    double passed = design.weight(0);
    for (int place = 0, row = 0; place < rows.length; place++) {
      while (passed < (place + 0.5) * design.worth() / rows.length) {
        passed += design.weight(++row);
      }
      rows[place] = row;
    }
    return ground
        .family()
        .resembling(
            Arrays.stream(rows).mapToDouble(row -> response[row]).toArray(),
            Arrays.stream(rows).mapToObj(row -> at[row]).toArray(double[][]::new));
  }

  /** Every fit that the search judges, with up to so many groups and, unless 0, a wanted number. */
  public List<Candidate> candidates(int mostGroups, int wanted) {
    Paths paths =
        new Paths(
            Pilots.of(ground, ground.line().form(), false, Sources.ALL.pilots(), job),
            mostGroups > FEW_GROUPS ? FUSION : COARSE,
            false,
            job);
    UnaryOperator<Proposal> inFamily =
        one -> new Proposal(ground, one.form().withFamily(family), one.labels(), one.origin());
    List<Proposal> proposals =
        Stream.concat(
                given.stream(), paths.proposals(wanted, mostGroups, false).stream().map(inFamily))
            .toList();
    return new Contest(proposals, Freedom.NONE, Sources.ALL.proposers(), wanted == 0, job)
        .run(
            paths.roots().stream().map(inFamily).toList(),
            Criterion.of(ground.line(), ground),
            mostGroups,
            wanted);
  }

  /**
   * For each number of groups up to the most, the clearest separation with no more groups, from 0
   * up. A covariate with two clusters makes a valley under any wrong slope, so no more counts than
   * a fit gains over the single line.
   */
  public double[] separations(int mostGroups) {
    double[] best = new double[mostGroups + 1];
    for (Candidate candidate :
        ground.separable() ? candidates(mostGroups, 0) : List.<Candidate>of()) {
      int further = candidate.fit().form().parameters() - ground.line().form().parameters();
      double gain =
          (candidate.fit().level() - ground.line().level()) / ground.ties().clumping() - further;
      double separation = Math.min(gain, candidate.separation().total());
      for (int groups = candidate.groups();
          groups <= mostGroups && separation > ROUNDING && candidate.flaw().isEmpty();
          groups++) {
        best[groups] = Math.max(best[groups], separation);
      }
    }
    return best;
  }
}
