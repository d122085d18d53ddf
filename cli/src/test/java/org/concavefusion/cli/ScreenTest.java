package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The properties as each Java sets them for a terminal and for a file. */
class ScreenTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "17 on a terminal, sun.stderr.encoding=cp437 native.encoding=Cp1252, true, IBM437, true",
    "17 to a file, native.encoding=Cp1252, true, UTF-8, false",
    "17 under an ASCII locale, sun.stderr.encoding=ANSI_X3.4-1968, true, UTF-8, true",
    "21 on a terminal, stderr.encoding=cp437 native.encoding=Cp1252, true, IBM437, true",
    "21 with piped input, stderr.encoding=cp437 native.encoding=Cp1252, false, IBM437, false",
    "21 on a native terminal, stderr.encoding=GBK native.encoding=GBK, true, GBK, true",
    "21 to a file, stderr.encoding=Cp1252 native.encoding=Cp1252, false, UTF-8, false",
    "an unknown code page, stderr.encoding=cp0 native.encoding=Cp1252, true, UTF-8, true",
    "told of a terminal, stderr.encoding=UTF-8 concavefusion.terminal=true, false, UTF-8, true",
    "told of a file, stderr.encoding=UTF-8 concavefusion.terminal=false, true, UTF-8, false"
  })
  void aTerminalGetsItsCodePageAndAFileGetsUtf8(
      String situation, String settings, boolean console, String encoding, boolean watched) {
    Properties properties = new Properties();
    for (String setting : settings.split(" ")) {
      properties.setProperty(setting.split("=")[0], setting.split("=")[1]);
    }
    Screen screen = new Screen(properties, () -> console);
    assertThat(screen.encoding("stderr").name()).isEqualTo(encoding);
    assertThat(screen.isWatched()).isEqualTo(watched);
  }
}
