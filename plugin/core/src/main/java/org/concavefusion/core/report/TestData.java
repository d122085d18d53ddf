package org.concavefusion.core.report;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.concavefusion.core.inference.Contrast;
import org.concavefusion.core.inference.OverallTest;
import org.concavefusion.core.inference.Profile;
import org.concavefusion.core.inference.TestResult;
import org.concavefusion.core.model.Model;

/**
 * The data of the Group Test's page; {@code page/grouptest/data.js} describes the fields. Long
 * lists are cut, and the page says so; the result tables hold them whole.
 */
final class TestData {
  private static final int MOST_SIMULATED = 2000;
  private static final int MOST_CONTRASTS_OF_A_KIND = 60;
  private static final int MOST_PROFILES = 40;
  private static final int MOST_PROFILE_NUMBERS = 60_000;
  private static final int MOST_CATEGORIES = 6;

  private TestData() {}

  static PageData of(Model model, TestResult result) throws IOException {
    PageWriter out = new PageWriter();
    out.name("response").text(model.encoding().response());
    out.name("verdict").texts(result.verdict());
    out.name("warnings").texts(result.warnings());
    out.name("notes").texts(result.notes());
    out.name("confidence").number(result.settings().confidence());
    out.name("seed").text(Long.toString(result.settings().seed()));
    out.name("rows").whole(result.rows());
    out.name("sizes").beginList();
    for (long size : result.groupSizes()) {
      out.whole(size);
    }
    out.endList();
    writeOverall(result.overall(), out);
    // Of two groups, the largest against the rest only repeats the pair.
    writeContrasts(
        result.contrasts().stream()
            .filter(
                contrast ->
                    result.groupSizes().size() > 2
                        || contrast.kind() != Contrast.Kind.LARGEST_AGAINST_REST)
            .toList(),
        out);
    int perProfile = 2 * MOST_CATEGORIES * result.groupSizes().size();
    int profiles = Math.min(MOST_PROFILES, Math.max(1, MOST_PROFILE_NUMBERS / perProfile));
    out.name("profileCount").whole(result.profiles().size()).name("profiles").beginList();
    for (Profile profile : first(result.profiles(), profiles)) {
      writeProfile(profile, out);
    }
    out.endList();
    return out.finish();
  }

  private static <T> List<T> first(List<T> items, int most) {
    return items.subList(0, Math.min(most, items.size()));
  }

  private static void writeOverall(OverallTest test, PageWriter out) throws IOException {
    out.name("overall").beginObject().name("pValue").number(test.pValue());
    out.name("significant").flag(test.significant());
    out.name("significance").number(test.significance());
    out.name("statistic").number(test.statistic());
    out.name("resamples").whole(test.simulated().size()).name("asClear").whole(test.asClear());
    out.name("rowsSearched").whole(test.rowsSearched()).name("simulated").beginList();
    for (double value : first(test.simulated(), MOST_SIMULATED)) {
      out.number(value);
    }
    out.endList();
    out.endObject();
  }

  private static void writeContrasts(List<Contrast> contrasts, PageWriter out) throws IOException {
    out.name("assumption").text(Contrast.ASSUMPTION).name("caveat").text(Contrast.CAVEAT);
    out.name("contrastCount").whole(contrasts.size()).name("contrasts").beginList();
    Map<Contrast.Kind, Integer> seen = new EnumMap<>(Contrast.Kind.class);
    for (Contrast contrast : contrasts) {
      if (seen.merge(contrast.kind(), 1, Integer::sum) <= MOST_CONTRASTS_OF_A_KIND) {
        out.beginObject().name("kind").text(contrast.kind().label());
        out.name("name").text(contrast.name()).name("term").text(contrast.term());
        out.name("estimate").number(contrast.estimate().orElse(Double.NaN));
        out.name("lower").number(contrast.spread().map(Contrast.Spread::lower).orElse(Double.NaN));
        out.name("upper").number(contrast.spread().map(Contrast.Spread::upper).orElse(Double.NaN));
        out.name("adjustedPValue").number(contrast.adjustedPValue().orElse(Double.NaN));
        out.endObject();
      }
    }
    out.endList();
  }

  private static void writeProfile(Profile profile, PageWriter out) throws IOException {
    out.beginObject().name("column").text(profile.column());
    out.name("inModel").flag(profile.inModel()).name("numeric").flag(profile.numeric());
    out.name("effectSize").number(profile.effectSize());
    out.name("adjustedPValue").number(profile.adjustedPValue());
    out.name("lineCount").whole(profile.lines().size()).name("lines").beginList();
    for (Profile.Line line : first(profile.lines(), MOST_CATEGORIES)) {
      out.beginObject().name("category").text(line.category().orElse(""));
      out.name("overall").number(line.overall());
      writeAll(line.byGroup(), out.name("byGroup"));
      writeAll(line.deviations(), out.name("deviations"));
      out.endObject();
    }
    out.endList();
    out.endObject();
  }

  private static void writeAll(List<OptionalDouble> values, PageWriter out) throws IOException {
    out.beginList();
    for (OptionalDouble value : values) {
      out.number(value.orElse(Double.NaN));
    }
    out.endList();
  }
}
