package org.concavefusion.core.storage;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.FusionSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.ResponseScale;

/** Writes a model in the current format. {@link ModelReader} is its mirror. */
final class ModelWriter {
  private final JsonGenerator out;

  ModelWriter(JsonGenerator out) {
    this.out = out;
  }

  void write(Model model) throws IOException {
    out.writeStartObject();
    out.writeStringField("type", ModelFile.TYPE);
    out.writeNumberField("format", ModelFile.FORMAT);
    out.writeStringField("version", model.version());
    settings(model.settings());
    encoding(model.encoding());
    out.writeNumberField("rows", model.rows());
    out.writeNumberField("rowsUsed", model.rowsUsed());
    texts("tableWarnings", model.tableWarnings());
    findings(model.findings());
    out.writeEndObject();
    out.writeRaw('\n');
  }

  private void settings(FitSettings settings) throws IOException {
    out.writeObjectFieldStart("settings");
    out.writeStringField("response", settings.response());
    texts("covariates", settings.covariates());
    texts("slopes", settings.slopes());
    out.writeBooleanField("interceptDiffers", settings.interceptDiffers());
    out.writeStringField("method", JsonLayout.word(settings.method()));
    optional("groups", settings.groups());
    out.writeNumberField("maxGroups", settings.maxGroups());
    out.writeStringField("errors", JsonLayout.word(settings.errors()));
    number("bicConstant", settings.bicConstant());
    number("confidence", settings.confidence());
    out.writeNumberField("seed", settings.seed());
    if (settings.form() != ModelForm.STRAIGHT) {
      out.writeStringField("form", JsonLayout.word(settings.form()));
    }
    if (settings.scale() != ResponseScale.AUTO) {
      out.writeStringField("scale", JsonLayout.word(settings.scale()));
    }
    FusionSettings fusion = settings.fusion();
    out.writeObjectFieldStart("fusion");
    out.writeStringField("penalty", JsonLayout.word(fusion.penalty()));
    number("concavity", fusion.concavity());
    number("stepWeight", fusion.stepWeight());
    optional("truncation", fusion.truncation());
    number("weightDecay", fusion.weightDecay());
    optional("lambda", fusion.lambda());
    out.writeNumberField("steps", fusion.steps());
    number("tolerance", fusion.tolerance());
    out.writeNumberField("maxIterations", fusion.maxIterations());
    out.writeStringField("solver", JsonLayout.word(fusion.solver()));
    optional("bins", fusion.bins());
    out.writeEndObject();
    out.writeEndObject();
  }

  private void encoding(Encoding encoding) throws IOException {
    out.writeObjectFieldStart("encoding");
    out.writeStringField("response", encoding.response());
    out.writeArrayFieldStart("covariates");
    for (Covariate covariate : encoding.covariates()) {
      out.writeStartObject();
      out.writeStringField("name", covariate.name());
      out.writeStringField("type", JsonLayout.word(covariate.type()));
      texts("levels", covariate.levels());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeArrayFieldStart("terms");
    for (Term term : encoding.terms()) {
      out.writeStartObject();
      out.writeStringField("name", term.name());
      out.writeNumberField("covariate", term.covariate());
      optional("level", term.level());
      number("mean", term.mean());
      number("spread", term.spread());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeNumberField("differing", encoding.differing());
    out.writeBooleanField("interceptDiffers", encoding.interceptDiffers());
    out.writeEndObject();
  }

  private void findings(Findings findings) throws IOException {
    out.writeObjectFieldStart("findings");
    out.writeObjectFieldStart("choice");
    out.writeNumberField("solution", findings.choice().solution());
    out.writeNumberField("path", findings.choice().path());
    out.writeNumberField("point", findings.choice().point());
    texts("warnings", findings.choice().warnings());
    out.writeEndObject();
    optional("runnerUp", findings.runnerUp());
    out.writeNumberField("wildRows", findings.wildRows());
    number("wildDistance", findings.wildDistance());
    texts("warnings", findings.warnings());
    out.writeObjectFieldStart("baseline");
    estimates("coefficients", findings.baseline().coefficients());
    number("degreesOfFreedom", findings.baseline().degreesOfFreedom());
    number("sigma", findings.baseline().sigma());
    number("rSquared", findings.baseline().rSquared());
    out.writeEndObject();
    out.writeArrayFieldStart("solutions");
    for (Solution solution : findings.solutions()) {
      solution(solution);
    }
    out.writeEndArray();
    out.writeArrayFieldStart("paths");
    for (SolutionPath path : findings.paths()) {
      path(path);
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  private void solution(Solution solution) throws IOException {
    out.writeStartObject();
    out.writeArrayFieldStart("groups");
    for (Group group : solution.groups()) {
      out.writeStartObject();
      out.writeNumberField("size", group.size());
      estimates("own", group.own());
      number("scale", group.scale());
      numbers("membership", group.membership());
      out.writeEndObject();
    }
    out.writeEndArray();
    estimates("common", solution.common());
    out.writeStringField("errors", JsonLayout.word(solution.errors()));
    numbers("covariance", solution.covariance());
    number("degreesOfFreedom", solution.degreesOfFreedom());
    number("sigma", solution.sigma());
    number("criterion", solution.criterion());
    out.writeNumberField("rowsFitted", solution.rowsFitted());
    number("rSquared", solution.rSquared());
    number("daviesBouldin", solution.daviesBouldin());
    optional("rejection", solution.rejection());
    if (!solution.doubts().isEmpty()) {
      texts("doubts", solution.doubts());
    }
    if (solution.fused().isPresent()) {
      fused(solution.fused().get());
    }
    out.writeEndObject();
  }

  private void fused(FusedGroups fused) throws IOException {
    out.writeObjectFieldStart("fused");
    numbers("startSlopes", fused.startSlopes());
    numbers("cuts", fused.cuts());
    integers("groupBetweenCuts", fused.groupBetweenCuts());
    out.writeArrayFieldStart("exceptions");
    for (Map.Entry<Long, Integer> entry : new TreeMap<>(fused.exceptions()).entrySet()) {
      out.writeStartArray();
      // As text, because many JSON tools round numbers beyond 53 bits.
      out.writeString(Long.toHexString(entry.getKey()));
      out.writeNumber(entry.getValue());
      out.writeEndArray();
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  private void path(SolutionPath path) throws IOException {
    out.writeStartObject();
    out.writeStringField("start", path.start());
    out.writeBooleanField("binned", path.binned());
    integers("finalGroups", path.finalGroups());
    out.writeArrayFieldStart("points");
    for (PathPoint point : path.points()) {
      out.writeStartObject();
      number("lambda", point.lambda());
      out.writeNumberField("iterations", point.iterations());
      out.writeBooleanField("converged", point.converged());
      number("criterion", point.criterion());
      optional("solution", point.solution());
      integers("sizes", point.sizes());
      out.writeArrayFieldStart("coefficients");
      for (List<Double> own : point.coefficients()) {
        numbers(own);
      }
      out.writeEndArray();
      integers("strandGroups", point.strandGroups());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  private void estimates(String name, List<Estimate> estimates) throws IOException {
    out.writeArrayFieldStart(name);
    for (Estimate estimate : estimates) {
      numbers(List.of(estimate.value(), estimate.standardError()));
    }
    out.writeEndArray();
  }

  private void optional(String name, OptionalInt value) throws IOException {
    if (value.isPresent()) {
      out.writeNumberField(name, value.getAsInt());
    }
  }

  private void optional(String name, OptionalDouble value) throws IOException {
    if (value.isPresent()) {
      number(name, value.getAsDouble());
    }
  }

  private void optional(String name, Optional<String> value) throws IOException {
    if (value.isPresent()) {
      out.writeStringField(name, value.get());
    }
  }

  private void texts(String name, List<String> values) throws IOException {
    out.writeArrayFieldStart(name);
    for (String value : values) {
      out.writeString(value);
    }
    out.writeEndArray();
  }

  private void integers(String name, List<Integer> values) throws IOException {
    out.writeArrayFieldStart(name);
    for (int value : values) {
      out.writeNumber(value);
    }
    out.writeEndArray();
  }

  private void numbers(String name, List<Double> values) throws IOException {
    out.writeFieldName(name);
    numbers(values);
  }

  private void numbers(List<Double> values) throws IOException {
    out.writeStartArray();
    for (double value : values) {
      number(value);
    }
    out.writeEndArray();
  }

  private void number(String name, double value) throws IOException {
    out.writeFieldName(name);
    number(value);
  }

  private void number(double value) throws IOException {
    if (Double.isNaN(value)) {
      out.writeNull();
    } else if (Double.isInfinite(value)) {
      out.writeString(value > 0 ? JsonValue.ABOVE_ALL : JsonValue.BELOW_ALL);
    } else {
      out.writeNumber(value);
    }
  }
}
