package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.settings.FitSettings;

/** Turns a ranking into findings: the answer on all rows, and its alternatives on the sample. */
record Conclusion(Design design, FitSettings settings, Ground ground, Ranking ranking) {
  Findings findings(Proposals proposals, Job job) {
    Finished answer = answer(job.part(0, 0.9));
    int groups = answer.solution().groups().size();
    Job quiet = job.quiet();
    List<Solution> solutions = solutions(answer, quiet);
    Baseline baseline =
        LeastSquares.fit(design, row -> answer.tally().isWild(row) ? 0 : 1, quiet).baseline();
    Cautions cautions = new Cautions(ground, answer);
    List<String> onTable = new ArrayList<>(cautions.onTable());
    proposals.unconverged().ifPresent(onTable::add);
    List<String> onAnswer = new ArrayList<>(cautions.onAnswer(ranking.winner()));
    onAnswer.addAll(answer.solution().doubts());
    if (settings.groups().isEmpty() && groups == settings.maxGroups()) {
      onAnswer.add(
          "The search stopped at its limit of "
              + groups
              + " subgroups, and there may be more."
              + " Raise the largest number of subgroups.");
    }
    if (groups > 1
        && groups == ranking.winner()
        && ranking.oneGroup().flatCriterion() < ranking.criterion(groups) - Ranking.CLOSE) {
      onAnswer.add(
          "One group with evenly spread errors, rather than bell-shaped ones, would fit these rows"
              + " as well. It takes a few hundred rows to tell the two apart.");
    }
    PathRecords records =
        new PathRecords(proposals, solutions, indexOf(groups, solutions).orElseThrow());
    job.progress(1, "Done");
    return new Findings(
        solutions,
        records.paths(),
        records.choice(onAnswer),
        indexOf(ranking.runnerUp(groups).orElse(0), solutions),
        answer.tally().wildRows(),
        answer.wildDistance(),
        baseline,
        onTable);
  }

  private Finished answer(Job job) {
    int groups = settings.groups().orElse(ranking.winner());
    if (groups == 1 || ranking.leader(groups).isPresent()) {
      Finished answer = finish(groups, design, Finished.ANSWER_STEPS, job);
      if (groups == 1 || !answer.tally().hasEmptyGroup()) {
        return answer;
      }
    }
    if (settings.groups().isEmpty()) {
      return finish(1, design, 0, job);
    }
    throw new InputException(
        "The rows cannot be split into "
            + groups
            + " subgroups: they do not differ enough in '"
            + settings.response()
            + "'. Ask for fewer, or let the number be found automatically.");
  }

  /** One solution for each number of groups that leaves none of them empty, by rising number. */
  private List<Solution> solutions(Finished answer, Job job) {
    List<Integer> counts = new ArrayList<>(List.of(1));
    for (Candidate leader : ranking.leaders()) {
      counts.add(leader.groups());
    }
    List<Finished> finished =
        job.map(
            counts.size(),
            index ->
                counts.get(index) == answer.solution().groups().size()
                    ? answer
                    : finish(
                        counts.get(index), ground.recorded(), Finished.ALTERNATIVE_STEPS, job));
    List<Solution> solutions = new ArrayList<>();
    for (Finished fit : finished) {
      if (solutions.isEmpty() || !fit.tally().hasEmptyGroup()) {
        solutions.add(fit.solution());
      }
    }
    return solutions;
  }

  /** The place of the solution with so many groups. */
  static OptionalInt indexOf(int groups, List<Solution> solutions) {
    for (int index = 0; index < solutions.size(); index++) {
      if (solutions.get(index).groups().size() == groups) {
        return OptionalInt.of(index);
      }
    }
    return OptionalInt.empty();
  }

  private Finished finish(int groups, Design rows, int steps, Job job) {
    // The criterion is reported for the response's own units.
    double criterion =
        ranking.criterion(groups) + 2 * ground.rows() * Math.log(ground.frame().responseUnit());
    if (groups > 1) {
      Candidate leader = ranking.leader(groups).orElseThrow();
      Treatments settled = Treatments.settle(leader, ground, rows, settings.errors(), job.quiet());
      return Finished.mixture(rows, settled.mixture(), leader.flaw(), criterion, steps, job)
          .withDoubts(settled.warnings(design.encoding()));
    }
    OneGroup oneGroup = ranking.oneGroup();
    return Finished.oneGroup(rows, oneGroup.line(), oneGroup.wildDistance(), criterion, job);
  }
}
