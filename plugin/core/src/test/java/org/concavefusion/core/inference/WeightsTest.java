package org.concavefusion.core.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.concavefusion.core.message.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsTest {
  private static Weights one(String text) {
    return Weights.parse(List.of(text)).get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,-0.5,-0.5",
        " 1  -.5\t-5e-1 ",
        "(+1, -1/2, - 1 / 2)",
        "[1, \u22120.5, \u20130.5]"
      })
  void readsWeightsAsPeopleTypeThem(String text) {
    assertThat(one(text).values()).containsExactly(1.0, -0.5, -0.5);
    assertThat(one(text).name()).isEqualTo("Group 1 - 0.5 * Group 2 - 0.5 * Group 3");
    assertThat(one(text).warning()).isEmpty();
  }

  @Test
  void readsSeveralContrastsAndSkipsBlanks() {
    assertThat(Weights.parse(List.of("1,-1,0; -1,0,1\n\n", " ", "0,1,-1")))
        .extracting(Weights::name)
        .containsExactly("Group 1 - Group 2", "Group 3 - Group 1", "Group 2 - Group 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1, one|which is not a number",
        "NaN, 1|which is not a number",
        "1/0, 1|too large",
        "1e400, 1|too large",
        "1,,-1|empty place",
        "0, 0|all zero",
        "1;-1|only one number",
        "1 -0,5 -0,5|decimal comma"
      })
  void saysWhatIsWrong(String text, String cause) {
    assertThatThrownBy(() -> one(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause)
        .hasMessageContaining("such as 1, -0.5, -0.5");
  }

  @Test
  void warnsOfWeightsThatMeasureNoDifference() {
    assertThat(one("1, -0.33, -0.33, -0.33").warning().orElseThrow()).contains("add up to 0.01");
    assertThat(one("1, -1/3, -1/3, -1/3").warning()).isEmpty();
  }
}
