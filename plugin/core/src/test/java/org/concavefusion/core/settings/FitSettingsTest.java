package org.concavefusion.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.concavefusion.core.message.InputException;
import org.junit.jupiter.api.Test;

class FitSettingsTest {
  private static FitSettings.Builder defaults() {
    return FitSettings.of("y");
  }

  @Test
  void aBadValueIsNamedAndQuoted() {
    Map<String, FitSettings.Builder> cases =
        Map.ofEntries(
            Map.entry("Gamma.*NaN.*", defaults().concavity(Double.NaN)),
            Map.entry("Theta.*-1.0.*", defaults().stepWeight(-1)),
            Map.entry("Tau.*0.0.*", defaults().truncation(0)),
            Map.entry("Phi.*-0.5.*", defaults().weightDecay(-0.5)),
            Map.entry("Lambda.*Infinity.*", defaults().lambda(Double.POSITIVE_INFINITY)),
            Map.entry("The tolerance.*0.0.*", defaults().tolerance(0)),
            Map.entry("The iteration limit.* 0\\.", defaults().maxIterations(0)),
            Map.entry("The number of subgroups.* 51\\.", defaults().groups(51)),
            Map.entry("The confidence level.*95.0.*", defaults().confidence(95)),
            Map.entry("Nothing is allowed to differ.*", defaults().interceptDiffers(false)),
            Map.entry("With MCP.*above 4.0.*", defaults().stepWeight(0.25)),
            Map.entry("With SCAD.*above 2.0.*", defaults().penalty(PenaltyKind.SCAD).concavity(2)));
    cases.forEach(
        (message, builder) ->
            assertThatThrownBy(builder::build)
                .isInstanceOf(InputException.class)
                .hasMessageMatching(message));
  }

  @Test
  void gammaDoesNotBindTheLasso() {
    assertThat(defaults().penalty(PenaltyKind.L1).concavity(0.5).build().fusion().concavity())
        .isEqualTo(0.5);
  }
}
