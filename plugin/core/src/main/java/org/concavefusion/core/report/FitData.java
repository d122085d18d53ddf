package org.concavefusion.core.report;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.settings.FitSettings;

/** Writes the part of the report's data that comes from the model. */
final class FitData {
  private final Model model;
  private final Lines lines;
  private final Margins margins;
  private final SlopeChanges changes;
  private final PageWriter out;

  FitData(Model model, PageWriter out) {
    this.model = model;
    this.lines = new Lines(model);
    this.margins = new Margins(model);
    this.changes = new SlopeChanges(model);
    this.out = out;
  }

  /**
   * Takes each group's rows in the table, those among them placed with confidence, and their weight
   * in rows.
   */
  void write(long[] sizes, long[] confident, double[] weights) throws IOException {
    writeFinding();
    writeFit();
    out.name("groups").beginList();
    for (int group = 0; group < lines.groups(); group++) {
      out.beginObject().name("size").whole(sizes[group]).name("confident").whole(confident[group]);
      out.name("centre").number(lines.centre(group));
      if (model.settings().weights().isPresent()) {
        out.name("weighted").number(weights[group]);
      }
      if (model.solution().subjects().isPresent()) {
        out.name("subjects").whole(Units.size(model.solution(), group));
      }
      if (model.settings().weights().isPresent() || model.solution().subjects().isPresent()) {
        out.name("share").number(lines.share(group));
      }
      if (lines.surface().filter(Surface::ownSpreads).isPresent()) {
        out.name("spread").text(ChosenForm.spread(lines, group));
      }
      double scale = model.solution().groups().get(group).scale();
      out.name("scale").number(lines.surface().isPresent() ? lines.deviation(group) : scale);
      out.endObject();
    }
    out.endList();
    out.name("ordinaryCentre").number(lines.ordinaryCentre());
    out.name("intercept");
    if (lines.bent().isPresent()) {
      writeLevels(lines.bent().get().refinement().effects().levels());
    } else {
      writeTerm(-1);
    }
    if (lines.surface().isPresent()) {
      new FormData(model, lines, out).write();
    }
    out.name("terms").beginList();
    for (int term = 0; term < model.encoding().effects(); term++) {
      writeTerm(term);
    }
    out.endList();
  }

  private void writeFinding() throws IOException {
    out.name("response").text(model.encoding().response());
    out.name("headline").text(Finding.headline(model));
    out.name("statements").beginList();
    for (Statement statement : Finding.statements(model)) {
      out.beginObject().name("topic").text(statement.topic().name());
      out.name("text").text(statement.text()).name("flag").text(statement.flag()).endObject();
    }
    out.endList();
    out.name("warnings").texts(model.warnings());
  }

  private void writeFit() throws IOException {
    Solution solution = model.solution();
    FitSettings settings = model.settings();
    out.name("fit").beginObject().name("version").text(model.version());
    out.name("method").text(settings.method().name());
    out.name("penalty").text(settings.fusion().penalty().name());
    out.name("seed").text(Long.toString(settings.seed()));
    out.name("confidence").number(settings.confidence());
    out.name("lambda").number(model.point().lambda());
    out.name("errors").text(solution.errors().name());
    out.name("rows").whole(model.rows()).name("rowsUsed").whole(model.rowsUsed());
    out.name("rowsFitted").whole(solution.rowsFitted());
    out.name("wildRows").whole(model.findings().wildRows());
    out.name("sigma").number(solution.sigma());
    out.name("ordinarySigma").number(model.findings().baseline().sigma());
    out.name("rSquared").number(solution.rSquared());
    out.name("ordinaryRSquared").number(model.findings().baseline().rSquared());
    out.name("daviesBouldin").number(solution.daviesBouldin()).endObject();
  }

  /** In place of an intercept, which on a curve or a log scale says nothing of the rows. */
  private void writeLevels(List<Estimate> levels) throws IOException {
    out.beginObject().name("name").text(new Language(model).average());
    out.name("mean").number(1).name("differs").flag(true);
    out.name("change").text(SlopeChanges.Change.NONE.name()).name("ordinary");
    writeEstimate(new Estimate(lines.ordinaryCentre(), Double.NaN), Double.NaN, Optional.empty());
    out.name("estimates").beginList();
    for (Estimate level : levels) {
      writeEstimate(level, margins.grouped(level), Optional.empty());
    }
    out.endList();
    out.endObject();
  }

  private void writeTerm(int term) throws IOException {
    Encoding encoding = model.encoding();
    out.beginObject().name("name").text(encoding.name(term));
    out.name("mean").number(term < 0 ? 1 : encoding.terms().get(term).mean());
    out.name("differs").flag(lines.differs(term));
    out.name("change").text(changes.change(term).name());
    if (lines.kind(term) != Basis.Kind.STRAIGHT) {
      out.name("curved").flag(true);
    }
    if (lines.varies(term)) {
      out.name("varies").flag(true);
    }
    if (term >= 0 && encoding.terms().get(term).level().isPresent()) {
      Covariate column = encoding.covariates().get(encoding.terms().get(term).covariate());
      out.name("against").text(column.levels().get(0));
    }
    Estimate ordinary = lines.ordinary(term);
    out.name("ordinary");
    writeEstimate(ordinary, margins.ordinary(ordinary), Optional.empty());
    out.name("estimates").beginList();
    for (int group = 0; group < (lines.differs(term) ? lines.groups() : 1); group++) {
      Estimate estimate = lines.coefficient(group, term);
      writeEstimate(
          estimate, margins.grouped(estimate), Reading.of(encoding, lines, margins, group, term));
    }
    out.endList();
    out.endObject();
  }

  private void writeEstimate(Estimate estimate, double margin, Optional<Reading> reading)
      throws IOException {
    out.beginObject().name("value").number(estimate.value());
    if (reading.isPresent()) {
      out.name("reading").text(reading.get().signed().replace('-', '−') + reading.get().per());
    }
    out.name("margin").number(margin).endObject();
  }
}
