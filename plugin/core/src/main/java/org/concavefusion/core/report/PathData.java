package org.concavefusion.core.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;

/** The data of the path page; {@code page/path/data.js} describes the fields. */
final class PathData {
  /** The characters that the strands may take. Beyond it, only every so-manyth is drawn. */
  private static final long STRAND_BUDGET = 1_500_000;

  /** The groups of a point that are listed with their sizes. */
  private static final int LISTED_GROUPS = 8;

  private PathData() {}

  static PageData of(Model model) throws IOException {
    Encoding encoding = model.encoding();
    Choice choice = model.findings().choice();
    PageWriter out = new PageWriter();
    out.name("response").text(encoding.response());
    out.name("method").text(model.settings().method().name());
    out.name("penalty").text(model.settings().fusion().penalty().name());
    out.name("rows").whole(Units.count(model));
    out.name("chosenPath").whole(choice.path()).name("chosenPoint").whole(choice.point());
    Optional<Refinement> refinement = model.solution().refinement();
    if (refinement.isPresent()) {
      out.name("origin").text(Provenance.ofAnswer(model, refinement.get().origin()));
    }
    out.name("tentative").flag(Certainty.tentative(model));
    List<String> warnings = new ArrayList<>(model.warnings());
    warnings.removeAll(model.tableWarnings());
    out.name("warnings").texts(warnings);
    out.name("coefficients").beginList();
    for (int own = 0; own < encoding.ownCount(); own++) {
      out.text(encoding.name(encoding.ownTerm(own)));
    }
    out.endList();
    out.name("interceptDiffers").flag(encoding.interceptDiffers());
    out.name("sizes").beginList();
    for (int group = 0; group < model.solution().groups().size(); group++) {
      out.whole(Units.size(model.solution(), group));
    }
    out.endList();
    int stride = stride(model);
    out.name("paths").beginList();
    for (SolutionPath path : model.findings().paths()) {
      write(model, path, stride, out);
    }
    out.endList();
    return out.finish();
  }

  private static int stride(Model model) {
    long characters = 0;
    for (SolutionPath path : model.findings().paths()) {
      for (PathPoint point : path.points()) {
        long strands = point.strandGroups().size();
        long values = Math.min(strands, point.groups()) * model.encoding().ownCount();
        characters += 4 * strands + PageWriter.NUMBER_WIDTH * values;
      }
    }
    return (int) (1 + characters / STRAND_BUDGET);
  }

  private static void write(Model model, SolutionPath path, int stride, PageWriter out)
      throws IOException {
    out.beginObject().name("start").text(path.start()).name("binned").flag(path.binned());
    if (path.course().isPresent()) {
      out.name("logScale").flag(path.course().get().logScale());
      if (new Lines(model).link() == Family.Link.LOGIT) {
        out.name("scale").text("log odds scale");
      }
      out.name("unnamedEffect").flag(path.course().get().unnamedEffect());
    }
    out.name("finalGroups").beginList();
    for (int strand = 0; strand < path.finalGroups().size(); strand += stride) {
      out.whole(path.finalGroups().get(strand));
    }
    out.endList();
    if (!path.strandNames().isEmpty()) {
      out.name("names")
          .texts(
              IntStream.iterate(0, at -> at < path.strandNames().size(), at -> at + stride)
                  .mapToObj(path.strandNames()::get)
                  .toList());
    }
    out.name("points").beginList();
    for (PathPoint point : path.points()) {
      out.beginObject().name("lambda").number(point.lambda());
      out.name("groups").whole(point.groups()).name("criterion").number(point.criterion());
      out.name("iterations").whole(point.iterations()).name("converged").flag(point.converged());
      if (point.solution().isPresent()) {
        Solution solution = model.findings().solutions().get(point.solution().getAsInt());
        out.name("leadsTo").whole(solution.groups().size());
        if (solution.rejection().isPresent()) {
          out.name("rejection").text(solution.rejection().get());
        }
      }
      writeGroups(point, stride, out);
      out.endObject();
    }
    out.endList();
    out.endObject();
  }

  /** Writes the largest groups of a point, and then those others that a strand runs through. */
  private static void writeGroups(PathPoint point, int stride, PageWriter out) throws IOException {
    Map<Integer, Integer> written = new LinkedHashMap<>();
    out.name("sizes").beginList();
    for (int group : largest(point.sizes())) {
      written.put(group, written.size());
      out.whole(point.sizes().get(group));
    }
    out.endList();
    long rows = 0;
    for (int size : point.sizes()) {
      rows += size;
    }
    out.name("rows").whole(rows).name("strands").beginList();
    for (int strand = 0; strand < point.strandGroups().size(); strand += stride) {
      int group = point.strandGroups().get(strand);
      written.putIfAbsent(group, written.size());
      out.whole(written.get(group));
    }
    out.endList();
    out.name("values").beginList();
    for (int group : written.keySet()) {
      out.beginList();
      for (double value : point.coefficients().get(group)) {
        out.number(value);
      }
      out.endList();
    }
    out.endList();
  }

  private static List<Integer> largest(List<Integer> sizes) {
    List<Integer> largest = new ArrayList<>();
    for (int group = 0; group < sizes.size(); group++) {
      int at = largest.size();
      while (at > 0 && sizes.get(largest.get(at - 1)) < sizes.get(group)) {
        at--;
      }
      largest.add(at, group);
      if (largest.size() > LISTED_GROUPS) {
        largest.remove(LISTED_GROUPS);
      }
    }
    Collections.sort(largest);
    return largest;
  }
}
