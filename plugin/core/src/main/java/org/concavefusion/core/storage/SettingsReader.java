package org.concavefusion.core.storage;

import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.settings.Solver;

/** Reads the settings that a model was learned with. */
final class SettingsReader {
  private SettingsReader() {}

  static FitSettings read(JsonValue json) {
    JsonValue fusion = json.get("fusion");
    FitSettings.Builder settings =
        FitSettings.of(json.get("response").text())
            .covariates(json.get("covariates").list(JsonValue::text))
            .slopes(json.get("slopes").list(JsonValue::text))
            .interceptDiffers(json.get("interceptDiffers").flag())
            .method(json.get("method").constant(Method.values()))
            .maxGroups(json.get("maxGroups").count())
            .errors(json.get("errors").constant(Errors.values()))
            .bicConstant(json.get("bicConstant").number())
            .confidence(json.get("confidence").number())
            .seed(json.get("seed").whole())
            .penalty(fusion.get("penalty").constant(PenaltyKind.values()))
            .concavity(fusion.get("concavity").number())
            .stepWeight(fusion.get("stepWeight").number())
            .weightDecay(fusion.get("weightDecay").number())
            .steps(fusion.get("steps").count())
            .tolerance(fusion.get("tolerance").number())
            .maxIterations(fusion.get("maxIterations").count())
            .solver(fusion.get("solver").constant(Solver.values()));
    settings.form(
        json.find("form")
            .map(form -> form.constant(ModelForm.values()))
            .orElse(ModelForm.STRAIGHT));
    json.find("scale")
        .map(scale -> scale.constant(ResponseScale.values()))
        .ifPresent(settings::scale);
    json.find("groups").map(JsonValue::count).ifPresent(settings::groups);
    fusion.find("truncation").map(JsonValue::number).ifPresent(settings::truncation);
    fusion.find("lambda").map(JsonValue::number).ifPresent(settings::lambda);
    fusion.find("bins").map(JsonValue::count).ifPresent(settings::bins);
    try {
      return settings.build();
    } catch (InputException e) {
      InputException refusal = json.wrong("holds a value that no fit accepts");
      throw new InputException(refusal.getMessage(), e);
    }
  }
}
