package org.concavefusion.core.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.results.CandidateTable;

/** Writes the part of the report's data that only a refined solution has. */
record FormData(Model model, Lines lines, PageWriter out) {
  void write() throws IOException {
    Surface surface = lines.surface().orElseThrow();
    Refinement refinement = surface.refinement();
    out.name("form").beginObject().name("logScale").flag(lines.logScale());
    out.name("bent")
        .flag(lines.bent().isPresent())
        .name("errors")
        .text(
            lines.measured()
                ? errors(surface)
                : Phrases.capitalised(new Language(model).distribution()));
    out.name("limited").flag(model.encoding().outcome().limited());
    out.name("evidence").text(refinement.evidence().name());
    out.name("origin").text(Provenance.brief(refinement.origin().source()));
    out.name("rowsCompared").whole(refinement.compared().rows()).endObject();
    if (!lines.measured()) {
      new Language(model).write(out);
    }
    out.name("candidates").beginList();
    for (List<Object> row : CandidateTable.of(model).rows()) {
      writeCandidate(row);
    }
    out.endList();
  }

  private static String errors(Surface surface) {
    Set<Family.Trait> traits = surface.family().traits();
    List<String> words = new ArrayList<>();
    if (traits.contains(Family.Trait.SKEWED)) {
      words.add("skewed");
    }
    if (traits.contains(Family.Trait.HEAVY)) {
      words.add("heavy-tailed (t, 4 degrees of freedom)");
    }
    return Phrases.capitalised(words.isEmpty() ? "normal" : Words.list(words))
        + (surface.family().direct() ? "" : ", cut off at the limits")
        + (traits.contains(Family.Trait.LOG) ? ", on the log scale" : "")
        + (surface.ownSpreads() ? "; a spread for each subgroup" : "")
        + (surface.equation().spreadChanges().isEmpty() ? "" : "; a spread that changes");
  }

  /** A row of the candidates' table, by the titles of its columns. */
  private void writeCandidate(List<Object> row) throws IOException {
    out.beginObject().name("cells").beginObject();
    for (int column = 0; column < row.size(); column++) {
      String title = CandidateTable.COLUMNS.get(column).name();
      if (row.get(column) instanceof Number number) {
        out.name(title).number(number.doubleValue());
      } else if (row.get(column) instanceof String text) {
        out.name(title).text(text);
      }
    }
    out.endObject();
    int groups = ((Number) row.get(0)).intValue();
    boolean rejected =
        model.findings().solutions().stream()
            .anyMatch(one -> one.groups().size() == groups && one.rejection().isPresent());
    out.name("groups").whole(groups).name("rejected").flag(rejected).endObject();
  }
}
