package org.concavefusion.core.report;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.model.EffectScale;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Variation;
import org.concavefusion.core.results.Interval;
import org.concavefusion.core.table.ColumnType;

/** The report's part on who is who; {@code page/report/who.js} describes the fields. */
record WhoData(Model model) {
  private static final int MOST_PLOTS = 8;

  /** The rules as sentences. That there is none at all is one of the finding's statements. */
  List<String> rules() {
    return model.rules().rules().isEmpty() ? List.of() : model.rules().sentences(model.encoding());
  }

  /** Writes nothing where there is nothing to say. */
  void write(PageWriter out) throws IOException {
    if (!model.variations().any() && rules().isEmpty()) {
      return;
    }
    out.name("who").beginObject();
    out.name("rules").texts(rules());
    out.name("confidence").number(model.settings().confidence());
    out.name("relative").flag(scale().relative()).name("on").text(scale().on());
    out.name("plots").beginList();
    int plots = 0;
    for (Variation variation : model.variations().effects()) {
      for (Variation.Profile profile : variation.profiles()) {
        if (plots++ < MOST_PLOTS) {
          write(variation, profile, out);
        }
      }
    }
    out.endList();
    out.endObject();
  }

  private EffectScale scale() {
    return model.variations().effects().stream()
        .map(Variation::scale)
        .findAny()
        .orElse(EffectScale.UNITS);
  }

  private void write(Variation variation, Variation.Profile profile, PageWriter out)
      throws IOException {
    Covariate column = model.encoding().covariates().get(profile.covariate());
    out.beginObject().name("effect").text(model.encoding().name(variation.term()));
    out.name("column").text(column.name()).name("averaged").flag(variation.profiles().size() > 1);
    out.name("levels")
        .texts(column.type() == ColumnType.FLAG ? List.of("false", "true") : column.levels());
    if (column.dates().isPresent()) {
      out.name("dates").beginObject().name("unit").text(column.dates().get().unit().name());
      out.name("origin").text(column.dates().get().origin().toString()).endObject();
    }
    out.name("points").beginList();
    for (int at = 0; at < profile.at().size(); at++) {
      Estimate effect = profile.effects().get(at);
      Interval band =
          Interval.of(effect, variation.degreesOfFreedom(), model.settings().confidence());
      out.beginList().number(profile.at().get(at));
      for (double value : DoubleStream.of(effect.value(), band.lower(), band.upper()).toArray()) {
        out.number((scale().relative() ? 100 : 1) * scale().shown(value));
      }
      out.endList();
    }
    out.endList();
    out.endObject();
  }
}
