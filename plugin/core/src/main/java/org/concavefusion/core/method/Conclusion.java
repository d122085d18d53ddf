package org.concavefusion.core.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.diagnosis.Assumptions;
import org.concavefusion.core.diagnosis.Cautions;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.estimation.Estimation;
import org.concavefusion.core.form.Criterion;
import org.concavefusion.core.form.Freedom;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.form.Shaper;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.proposal.Paths;
import org.concavefusion.core.selection.Arms;
import org.concavefusion.core.selection.Candidate;
import org.concavefusion.core.selection.OneGroup;
import org.concavefusion.core.selection.Ranking;
import org.concavefusion.core.selection.Separation;
import org.concavefusion.core.settings.FitSettings;

/**
 * Turns a ranking into findings: the answer on all rows, and its alternatives on the sample.
 *
 * @param sample gives so many of the design's rows
 */
record Conclusion(
    Design design, FitSettings settings, Ranking ranking, Paths paths, IntFunction<Design> sample) {
  /**
   * The separation that tables without subgroups next to never reach, so the Group Test agrees.
   * That speaks for more than one group; the weakest valley needs half of it, to speak for their
   * number.
   */
  private static final double CLEAR = 5;

  private record Finished(Estimation estimation, Solution solution) {}

  Findings findings(Job job) {
    Finished answer = answer(job.part(0, 0.9));
    Estimation estimation = answer.estimation();
    int groups = answer.solution().groups().size();
    Job quiet = job.quiet();
    List<Solution> solutions = solutions(answer.solution(), quiet);
    int chosen = indexOf(groups, solutions).orElseThrow();

    List<String> onTable =
        Assumptions.check(estimation, answer.solution().sigma(), freedom().form());
    paths.unconverged().ifPresent(onTable::add);
    List<String> onAnswer = new Cautions(estimation, answer.solution()).onAnswer(ranking.winner());
    onAnswer.addAll(answer.solution().doubts());
    if (settings.groups().isEmpty() && groups == settings.maxGroups()) {
      onAnswer.add(
          "The search stopped at its limit of "
              + groups
              + " subgroups, and there may be more. Raise the largest number of subgroups.");
    }
    if (groups > 1 && groups == ranking.winner() && flatFits(groups)) {
      onAnswer.add(
          "One group with evenly spread errors, rather than bell-shaped ones, would fit these rows"
              + " as well. It takes a few hundred rows to tell the two apart.");
    }
    Refinement.Origin origin = answer.solution().refinement().orElseThrow().origin();
    Equation equation = estimation.equation();
    Findings findings =
        new Findings(
            solutions,
            paths.stored(solutions, chosen),
            new Choice(chosen, origin.path(), origin.point(), onAnswer),
            indexOf(ranking.runnerUp(groups).orElse(0), solutions),
            estimation.tally().wildRows(),
            equation.evenSpread()
                ? equation.wildDistance()
                : equation.reach() * answer.solution().sigma(),
            baseline(estimation, solutions.get(0), quiet),
            onTable);
    job.progress(1, "Done");
    return findings;
  }

  /** Ordinary regression; where least squares would mislead, that of the response's own kind. */
  private Baseline baseline(Estimation answer, Solution oneGroup, Job job) {
    if (!answer.ground().family().direct()) {
      return new Baseline(
          oneGroup.refinement().orElseThrow().effects().lines().get(0),
          oneGroup.degreesOfFreedom(),
          oneGroup.sigma(),
          oneGroup.rSquared());
    }
    // A table that was searched whole is estimated in the search's order of rows.
    Design rows = answer.design();
    return LeastSquares.fit(
            rows.withEffectsOnly(), row -> answer.tally().isWild(row) ? 0 : rows.weight(row), job)
        .baseline()
        .padded(design.terms());
  }

  private static OptionalInt indexOf(int groups, List<Solution> solutions) {
    return IntStream.range(0, solutions.size())
        .filter(at -> solutions.get(at).groups().size() == groups)
        .findFirst();
  }

  private Freedom freedom() {
    return Freedom.of(settings, design.encoding());
  }

  private boolean flatFits(int groups) {
    return ranking.oneGroup().flatCriterion() < ranking.criterion(groups) - Criterion.CLOSE;
  }

  private Finished answer(Job job) {
    int groups = settings.groups().orElse(ranking.winner());
    if (groups == 1 || ranking.leader(groups).isPresent()) {
      Finished answer = finish(groups, true, job);
      if (groups == 1 || !answer.estimation().tally().hasEmptyGroup()) {
        return answer;
      }
    }
    if (settings.groups().isEmpty()) {
      return finish(1, true, job.quiet());
    }
    throw new InputException(
        "The rows cannot be split into "
            + groups
            + " subgroups: they do not differ enough in '"
            + settings.response()
            + "'. Ask for fewer, or let the number be found automatically.");
  }

  /** One solution for each number of groups that leaves none of them empty, by rising number. */
  private List<Solution> solutions(Solution answer, Job job) {
    List<Integer> counts =
        Stream.concat(Stream.of(1), ranking.leaders().stream().map(Candidate::groups)).toList();
    IntFunction<Optional<Solution>> solution =
        at ->
            counts.get(at) == answer.groups().size()
                ? Optional.of(answer)
                : Optional.of(finish(counts.get(at), false, job))
                    .filter(other -> at == 0 || !other.estimation().tally().hasEmptyGroup())
                    .map(Finished::solution);
    return job.map(counts.size(), solution).stream().flatMap(Optional::stream).toList();
  }

  private Finished finish(int groups, boolean asAnswer, Job job) {
    if (groups == 1) {
      OneGroup single = ranking.oneGroup();
      Refinement.Origin origin =
          paths.roots().stream()
              .filter(root -> root.ground().family().equals(single.ground().family()))
              .findFirst()
              .orElseThrow()
              .origin();
      Estimation.Verdict verdict =
          new Estimation.Verdict(
              ranking.criterion(1), Optional.empty(), List.of(), 0, Evidence.NONE, origin);
      return finish(
          single.ground(),
          asAnswer,
          (rows, part) -> Estimation.ofOneGroup(single, rows, part),
          verdict,
          job);
    }
    Candidate leader = ranking.leader(groups).orElseThrow();
    Arms.Settled settled = new Arms(leader.ground(), freedom(), job.quiet()).settle(leader);
    if (asAnswer && settled.matchInDoubt() && leader.ground().rows().count() < design.rows()) {
      // Further rows may tell the matchings apart.
      settled =
          new Arms(
                  leader.ground().widened(sample.apply(Arms.MATCHED_ROWS), job.quiet()),
                  freedom(),
                  job.quiet())
              .match(settled.fit(), false);
    }
    Mixture mixture =
        new Shaper(leader.ground(), Freedom.NONE, job).loosened(settled.fit()).mixture();
    // On the rows that the Group Test searches, which are those of the first ranking.
    Ground searched = leader.proposal().ground();
    Separation valleys = Separation.of(searched, searched.place(mixture));
    double separation = Math.max(0, valleys.total());
    boolean clear =
        asAnswer
            && groups == ranking.winner()
            && separation >= CLEAR
            && valleys.weakest() >= CLEAR / 2
            && ranking.criterion(1) - leader.criterion() >= Criterion.CLOSE
            && !flatFits(groups);
    Estimation.Verdict verdict =
        new Estimation.Verdict(
            leader.criterion(),
            leader.flaw().map(Candidate.Flaw::clause),
            Cautions.onArms(settled, design.encoding()),
            separation,
            clear ? Evidence.CLEAR : Evidence.TENTATIVE,
            leader.proposal().origin());
    int steps = asAnswer ? Estimation.ANSWER_STEPS : Estimation.ALTERNATIVE_STEPS;
    return finish(
        leader.ground(),
        asAnswer,
        (rows, part) -> Estimation.ofGroups(leader.ground(), rows, mixture, steps, part),
        verdict,
        job);
  }

  private Finished finish(
      Ground ground,
      boolean asAnswer,
      BiFunction<Design, Job, Estimation> estimator,
      Estimation.Verdict verdict,
      Job job) {
    Estimation compared = estimator.apply(ground.recorded(), job.quiet());
    Estimation estimation =
        asAnswer && ground.rows().count() < design.rows() ? estimator.apply(design, job) : compared;
    return new Finished(estimation, estimation.solution(verdict, compared.figures(), sample));
  }
}
