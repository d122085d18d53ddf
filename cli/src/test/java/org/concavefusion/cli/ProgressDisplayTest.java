package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private final StringWriter screen = new StringWriter();
  private long seconds;

  private ProgressDisplay display(boolean interactive) {
    return new ProgressDisplay(
        new PrintWriter(screen), interactive, () -> TimeUnit.SECONDS.toNanos(seconds));
  }

  @Test
  void aTerminalGetsABarThatIsWipedAtTheEnd() {
    ProgressDisplay display = display(true);
    display.showAnalysis(0.1, "Too early");
    seconds = 1;
    display.showAnalysis(0.5, "Fitting");
    display.close();
    String bar = "[##########----------] 50% Fitting";
    assertThat(screen).hasToString("\r" + bar + "\r" + " ".repeat(bar.length()) + "\r");
  }

  @Test
  void aLogGetsALineEveryTenSeconds() {
    ProgressDisplay display = display(false);
    for (seconds = 0; seconds < 25; seconds++) {
      display.showPass(seconds / 100.0, "Reading");
      display.showAnalysis(0, "Hidden while the file is read");
    }
    display.close();
    assertThat(screen.toString().lines()).containsExactly("Reading: 10%", "Reading: 20%");
  }
}
