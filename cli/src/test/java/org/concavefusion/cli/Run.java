package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One run of the command line, and what it printed. */
record Run(int exitCode, String out, String err) {
  static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
  static final Path STORES = CHECKOUT.resolve("examples/stores.csv");

  /** Runs it in this process. */
  static Run of(Object... arguments) {
    return of(terminal -> {}, arguments);
  }

  static Run of(Consumer<Terminal> before, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    before.accept(terminal);
    int code = Main.run(terminal, words(arguments).toArray(String[]::new));
    return new Run(code, out.toString(), err.toString());
  }

  /** Runs {@code fit} with options that are separated by spaces. */
  static Run fit(Path data, Path out, String options) {
    return of("fit", data, "--out", out, List.of(options.split(" ")));
  }

  static List<String> words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
        .map(Object::toString)
        .toList();
  }

  Run succeeded() {
    assertThat(exitCode).as(err).isZero();
    assertThat(out + err).doesNotContain("NaN", "Exception", "Error: ");
    return this;
  }

  /** Checks for a failure with one line that holds the given words. */
  void failed(int code, String... words) {
    assertThat(exitCode).as(out + err).isEqualTo(code);
    assertThat(out).isEmpty();
    assertThat(err)
        .startsWith("Error: ")
        .hasLineCount(1)
        .contains(words)
        .doesNotContain("Exception");
  }
}
