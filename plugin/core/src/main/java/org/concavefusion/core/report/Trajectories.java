package org.concavefusion.core.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.KnownSubjects;

/**
 * Some subjects' responses along the term that matters most within a subject, and their groups'
 * lines.
 */
final class Trajectories {
  private static final int MOST_SUBJECTS = 240;
  private static final int MOST_ROWS = 50;
  private static final int PLACES = 40;
  private static final int LONGEST_NAME = 60;

  private final Model model;
  private final KnownSubjects known;
  private final Design design;
  private final Panel panel;
  private final Lines lines;
  private final Surface surface;

  Trajectories(Model model, KnownSubjects known) {
    this.model = model;
    this.known = known;
    design = known.design();
    panel = design.panel().orElseThrow();
    lines = new Lines(model);
    surface = lines.surface().orElseThrow();
  }

  /** Writes nothing where no term varies within a subject. */
  void write(PageWriter out) throws IOException {
    List<Integer> random = model.solution().subjects().orElseThrow().terms();
    Optional<Integer> axis =
        IntStream.range(0, design.terms())
            .filter(term -> panel.varying(design.column(term)) > 0)
            .boxed()
            .max(
                Comparator.<Integer, Boolean>comparing(lines::differs)
                    .thenComparing(random::contains)
                    .thenComparingDouble(lines::reach));
    if (axis.isEmpty()) {
      return;
    }
    int term = axis.get();
    out.name("trajectories").beginObject().name("term").text(model.encoding().name(term));
    out.name("subjectCount").whole(panel.count()).name("groups").beginList();
    Equation.Span span = surface.equation().spans().get(term);
    int places = span.twoValued() ? 2 : PLACES;
    for (int group = 0; group < lines.groups(); group++) {
      out.beginList();
      for (int place = 0; place < places; place++) {
        double value = span.low() + place * (span.high() - span.low()) / (places - 1);
        out.beginList().number(value).number(surface.expected(group, term, value)).endList();
      }
      out.endList();
    }
    out.endList();
    out.name("subjects").beginList();
    int[] seen = new int[lines.groups()];
    double[] terms = surface.means();
    for (int subject = 0; subject < panel.count(); subject++) {
      int group = known.score(panel.name(subject), Double.NaN, terms).group();
      int stride =
          panel.count() <= MOST_SUBJECTS
              ? 1
              : 1 + (int) (lines.share(group) * panel.count() * lines.groups() / MOST_SUBJECTS);
      if (seen[group]++ % stride == 0) {
        write(subject, group, term, out);
      }
    }
    out.endList();
    out.endObject();
  }

  private void write(int subject, int group, int term, PageWriter out) throws IOException {
    String name = panel.name(subject);
    out.beginObject().name("name").text(name.substring(0, Math.min(LONGEST_NAME, name.length())));
    out.name("mean")
        .number(
            Arrays.stream(design.response(), panel.from(subject), panel.to(subject))
                .average()
                .orElseThrow());
    out.name("group").whole(group).name("rows").beginList();
    List<Integer> rows =
        IntStream.range(panel.from(subject), panel.to(subject))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> design.column(term)[row]))
            .toList();
    double[] terms = new double[design.terms()];
    for (int at = 0; at < rows.size(); at += 1 + (rows.size() - 1) / MOST_ROWS) {
      design.loadRow(rows.get(at), terms);
      double response = design.response()[rows.get(at)];
      known.know(design.known(rows.get(at)));
      if (!known.score(name, response, terms).wild()) {
        double moved =
            surface.moved(
                surface.perUnit(response, design.known(rows.get(at))),
                surface.expected(group, terms),
                surface.expected(group, term, terms[term]));
        out.beginList().number(terms[term]).number(moved).endList();
      }
    }
    out.endList();
    out.endObject();
  }
}
