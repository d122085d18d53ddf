package org.concavefusion.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.benchmarks.rivals.Rival;
import org.concavefusion.benchmarks.rivals.Rivals;

/** The default method's number of groups and Rand index, beside its targets and its rivals. */
record DefaultStudy(Plan plan, Rivals rivals) {
  Table groups() {
    return table("groups", Cases.groups(), true, List.of(Rival.values()));
  }

  Table oneGroup() {
    return table("one-group", Cases.oneGroup(), false, List.of(Rival.values()));
  }

  /** Without mclust, which has no model for effects that differ. */
  Table slopes() {
    return table("slopes", Cases.slopes(), true, List.of(Rival.FLEXMIX));
  }

  private Table table(String id, List<Case> cases, boolean withRand, List<Rival> others) {
    List<String> header = new ArrayList<>(List.of("Case", "Samples", "Right K"));
    if (withRand) {
      header.addAll(List.of("Rand", "Best possible"));
    }
    others.forEach(rival -> header.add(rival.packageName() + (withRand ? ": K, Rand" : ": K")));
    header.addAll(List.of("Target", "Result"));
    Table table = new Table(id, header.toArray(String[]::new));
    for (Case row : cases) {
      if (plan.includes(row.id())) {
        table.add(cells(row, withRand, others));
      }
    }
    return table;
  }

  private List<String> cells(Case row, boolean withRand, List<Rival> others) {
    Tally tally = Tally.of(row, plan);
    System.err.println(tally.details(row.target().success()));
    List<String> cells = new ArrayList<>();
    cells.add(Cells.id(row.id()));
    cells.add(Integer.toString(tally.trials().size()));
    cells.add(Cells.percent(tally.share(Trial::rightGroups)));
    if (withRand) {
      cells.add(Cells.fixed(tally.rand(), 3));
      cells.add(Cells.fixed(tally.bestRand(), 3));
    }
    others.forEach(rival -> cells.add(rivalCell(row, rival, withRand, tally.trials().size())));
    cells.add(row.target().words());
    cells.add(row.target().verdict(tally));
    return cells;
  }

  private String rivalCell(Case row, Rival rival, boolean withRand, int ourSamples) {
    List<Rivals.Answer> answers = row.answersOf(rival, rivals, plan);
    if (answers.isEmpty()) {
      return "";
    }
    int groups = row.scenario().groups();
    return Cells.percent(Spread.of(answers, answer -> answer.groups() == groups ? 1 : 0).mean())
        + (withRand ? ", " + Cells.fixed(Spread.of(answers, Rivals.Answer::rand).mean(), 3) : "")
        + (answers.size() == ourSamples ? "" : " [" + answers.size() + "]");
  }
}
