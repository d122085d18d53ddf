package org.concavefusion.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/**
 * What Java tells of where the standard streams lead. Java 17 sets {@code sun.stdout.encoding}, and
 * for a terminal only. Java 21 always sets {@code stdout.encoding}, for a file to the native one.
 *
 * @param console whether the process has a terminal; asked last, since it can be slow to answer
 */
record Screen(Properties properties, BooleanSupplier console) {
  static Screen ofProcess() {
    return new Screen(System.getProperties(), Screen::hasTerminal);
  }

  /**
   * From Java 22 a redirected process can have a console too, which says that it is no terminal.
   */
  private static boolean hasTerminal() {
    Optional<Console> console = Optional.ofNullable(System.console());
    try {
      return console.isPresent()
          && (boolean) Console.class.getMethod("isTerminal").invoke(console.get());
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** Whether someone watches standard error. The launcher's word counts first. */
  boolean isWatched() {
    String told = properties.getProperty("concavefusion.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    return properties.containsKey("sun.stderr.encoding")
        || (properties.containsKey("stderr.encoding") && console.getAsBoolean());
  }

  /** For "stdout" or "stderr": UTF-8, except on a terminal that has a code page of its own. */
  Charset encoding(String stream) {
    if (properties.containsKey("sun." + stream + ".encoding")) {
      return charset("sun." + stream + ".encoding");
    }
    Charset stated = charset(stream + ".encoding");
    boolean holds =
        stated.equals(UTF_8)
            || !stated.equals(charset("native.encoding"))
            || console.getAsBoolean();
    return holds ? stated : UTF_8;
  }

  private Charset charset(String property) {
    try {
      Charset named = Charset.forName(properties.getProperty(property, UTF_8.name()));
      return named.equals(US_ASCII) ? UTF_8 : named;
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }
}
