package org.concavefusion.core.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.storage.JsonLayout;

/** The headline figures of a fit, for other tools to read. */
public final class FitSummary {
  private FitSummary() {}

  /** A JSON object; a figure that does not exist is null. */
  public static String json(Model model) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = JsonLayout.generator(bytes)) {
      out.writeStartObject();
      writeAnswer(out, model);
      Facts facts = new Facts(model.encoding(), model.solution());
      writeQuality(out, model, facts);
      writeFigures(out, facts);
      writeForm(out, facts);
      writeWho(out, model);
      writeOrigin(out, model);
      texts(out, "warnings", model.warnings());
      out.writeEndObject();
      out.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static void writeAnswer(JsonGenerator out, Model model) throws IOException {
    out.writeNumberField("groups", model.solution().groups().size());
    out.writeStringField("evidence", JsonLayout.word(model.solution().evidence()));
    out.writeArrayFieldStart("groupSizes");
    for (Group group : model.solution().groups()) {
      out.writeNumber(group.size());
    }
    out.writeEndArray();
    out.writeNumberField("rows", model.rows());
    out.writeNumberField("rowsUsed", model.rowsUsed());
    out.writeNumberField("outliers", model.findings().wildRows());
    number(out, "lambda", model.point().lambda());
    out.writeBooleanField("converged", model.point().converged());
  }

  private static void writeQuality(JsonGenerator out, Model model, Facts facts) throws IOException {
    Solution solution = model.solution();
    Findings findings = model.findings();
    number(out, "sigma", ofResiduals(facts, solution.sigma()));
    number(out, "oneGroupSigma", ofResiduals(facts, findings.baseline().sigma()));
    number(out, "rSquared", ofResiduals(facts, solution.rSquared()));
    number(out, "oneGroupRSquared", ofResiduals(facts, findings.baseline().rSquared()));
    number(out, "daviesBouldin", solution.daviesBouldin());
    number(out, "criterion", solution.criterion());
    out.writeFieldName("runnerUpGroups");
    if (findings.runnerUp().isPresent()) {
      out.writeNumber(findings.solutions().get(findings.runnerUp().getAsInt()).groups().size());
    } else {
      out.writeNull();
    }
    out.writeStringField("errorShape", JsonLayout.word(solution.errors()));
    out.writeBooleanField("membershipFollowsCovariates", solution.membershipFollowsCovariates());
  }

  private static double ofResiduals(Facts facts, double figure) {
    return facts.hasResiduals() ? figure : Double.NaN;
  }

  private static void writeFigures(JsonGenerator out, Facts facts) throws IOException {
    numbers(out, "groupShares", facts.shares());
    numbers(
        out,
        "groupSigmas",
        facts.sigmas().stream().map(sigma -> ofResiduals(facts, sigma)).toList());
    Refinement.Figures figures = facts.fitted();
    number(out, "logLikelihood", figures.logLikelihood());
    number(out, "aic", figures.aic());
    number(out, "bic", figures.bic());
    number(out, "entropy", figures.entropy());
    if (figures.subjects().isPresent()) {
      out.writeNumberField("subjects", figures.subjects().getAsInt());
    } else {
      out.writeNullField("subjects");
    }
  }

  private static void writeForm(JsonGenerator out, Facts facts) throws IOException {
    Encoding encoding = facts.encoding();
    Family family = facts.family();
    out.writeStringField("family", JsonLayout.word(family.kind()));
    out.writeStringField(
        "scale", family.link() == Family.Link.IDENTITY ? "raw" : JsonLayout.word(family.link()));
    number(out, "floor", encoding.outcome().floor().orElse(Double.NaN));
    number(out, "ceiling", encoding.outcome().ceiling().orElse(Double.NaN));
    out.writeStringField(
        "yes", encoding.outcome().levels().stream().skip(1).findAny().orElse(null));
    out.writeStringField("distribution", facts.distribution());
    out.writeObjectFieldStart("curves");
    for (int term : facts.curvedTerms()) {
      out.writeStringField(encoding.name(term), facts.logarithmic(term) ? "log" : "spline");
    }
    out.writeEndObject();
    texts(out, "effectsFoundToDiffer", facts.foundTerms().stream().map(encoding::name).toList());
    texts(
        out,
        "spreadChangesWith",
        facts.spreadChanges().stream().map(piece -> facts.name(piece.basis())).toList());
  }

  private static void writeWho(JsonGenerator out, Model model) throws IOException {
    Encoding encoding = model.encoding();
    texts(
        out,
        "selected",
        IntStream.range(encoding.differing(), encoding.effects())
            .mapToObj(encoding::columnOf)
            .distinct()
            .toList());
    texts(out, "effectVariesWith", model.variations().columns(encoding));
    texts(
        out, "rules", model.rules().rules().stream().map(rule -> rule.sentence(encoding)).toList());
  }

  /** Null for a mixture of format 1, which did not record where it came from. */
  private static String source(Solution solution) {
    return solution
        .refinement()
        .map(refinement -> refinement.origin().source())
        .or(() -> solution.fused().map(fused -> Refinement.Source.FUSION))
        .map(JsonLayout::word)
        .orElse(null);
  }

  private static void writeOrigin(JsonGenerator out, Model model) throws IOException {
    SolutionPath path = model.findings().paths().get(model.findings().choice().path());
    out.writeStringField("response", model.encoding().response());
    out.writeObjectFieldStart("baselines");
    for (Covariate covariate : model.encoding().covariates()) {
      if (!covariate.levels().isEmpty()) {
        out.writeStringField(covariate.name(), covariate.levels().get(0));
      }
    }
    out.writeEndObject();
    out.writeStringField("method", JsonLayout.word(model.settings().method()));
    out.writeStringField("penalty", JsonLayout.word(model.settings().fusion().penalty()));
    out.writeStringField("solver", path.binned() ? "binned" : "exact");
    out.writeStringField("start", path.start());
    out.writeStringField("origin", source(model.solution()));
    out.writeNumberField("seed", model.settings().seed());
    out.writeStringField("version", model.version());
  }

  private static void texts(JsonGenerator out, String name, List<String> texts) throws IOException {
    out.writeFieldName(name);
    out.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static void numbers(JsonGenerator out, String name, List<Double> values)
      throws IOException {
    out.writeArrayFieldStart(name);
    for (double value : values) {
      number(out, value);
    }
    out.writeEndArray();
  }

  private static void number(JsonGenerator out, String name, double value) throws IOException {
    out.writeFieldName(name);
    number(out, value);
  }

  private static void number(JsonGenerator out, double value) throws IOException {
    if (Double.isFinite(value)) {
      out.writeNumber(value);
    } else {
      out.writeNull();
    }
  }
}
