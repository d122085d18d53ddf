package org.concavefusion.core.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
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
      writeQuality(out, model);
      writeOrigin(out, model);
      out.writeArrayFieldStart("warnings");
      for (String warning : model.warnings()) {
        out.writeString(warning);
      }
      out.writeEndArray();
      out.writeEndObject();
      out.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static void writeAnswer(JsonGenerator out, Model model) throws IOException {
    out.writeNumberField("groups", model.solution().groups().size());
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

  private static void writeQuality(JsonGenerator out, Model model) throws IOException {
    Solution solution = model.solution();
    Findings findings = model.findings();
    number(out, "sigma", solution.sigma());
    number(out, "oneGroupSigma", findings.baseline().sigma());
    number(out, "rSquared", solution.rSquared());
    number(out, "oneGroupRSquared", findings.baseline().rSquared());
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
    out.writeNumberField("seed", model.settings().seed());
    out.writeStringField("version", model.version());
  }

  private static void number(JsonGenerator out, String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      out.writeNumberField(name, value);
    } else {
      out.writeNullField(name);
    }
  }
}
