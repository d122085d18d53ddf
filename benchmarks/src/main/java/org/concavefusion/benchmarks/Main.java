package org.concavefusion.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import org.concavefusion.benchmarks.speed.SpeedCommand;
import org.concavefusion.benchmarks.study.StudyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** What {@code benchmarks/run} starts. */
@Command(
    name = "benchmarks/run",
    description = "Measures how right and how fast Concave Fusion is.",
    footer = "  jmh    Runs the micro-benchmarks; what follows goes to JMH.",
    subcommands = {StudyCommand.class, SpeedCommand.class})
public final class Main {
  @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "This text.")
  boolean help;

  private Main() {}

  /** Runs one subcommand. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length > 0 && arguments[0].equals("jmh")) {
      org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
      return;
    }
    System.exit(
        new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }
}
