package org.concavefusion.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.CancelledException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/**
 * The command line: parses the arguments, runs one command, and turns its end into an exit code.
 */
@Command(
    name = "concave-fusion",
    description = "Finds hidden subgroups in a regression.",
    mixinStandardHelpOptions = true,
    version = "concave-fusion " + Learner.VERSION,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Example:",
      "  concave-fusion fit examples/stores.csv --response units_sold --covariates price,promotion",
      "Each command lists its options, as in: concave-fusion fit --help"
    })
public final class Main {
  static final int BAD_INPUT = 1;
  static final int BAD_USAGE = 2;
  static final int OUT_OF_MEMORY = 3;
  static final int INTERNAL_ERROR = 70;
  static final int CANCELLED = 130;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      order = 1000,
      description = "Add the stack trace to an error, for a bug report.")
  private boolean debug;

  Main() {}

  /** Runs the command line and exits. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    // picocli would otherwise load these classes at every start, for types that no option has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    Terminal terminal = Terminal.ofProcess();
    Interrupt interrupt = Interrupt.watch(terminal);
    int code = run(terminal, arguments);
    interrupt.finished();
    System.exit(code);
  }

  /** Runs the command line, and returns its exit code. */
  static int run(Terminal terminal, String... arguments) {
    Main main = new Main();
    try {
      return execute(main, terminal, arguments);
    } catch (ParameterException e) {
      terminal.error(Failures.ofUsage(e));
      return BAD_USAGE;
    } catch (CancelledException e) {
      terminal.error(Interrupt.MESSAGE);
      return CANCELLED;
    } catch (IOException | RuntimeException | Error e) {
      Failures.Failure failure = Failures.of(e);
      terminal.error(failure.message());
      if (main.debug) {
        e.printStackTrace(terminal.err());
      }
      return failure.exitCode();
    } finally {
      terminal.flush();
    }
  }

  /** Reading a command's annotations takes time, so one that is named is set up alone. */
  private static List<Action> commands(String first) {
    return switch (first) {
      case "fit" -> List.of(new FitCommand());
      case "predict" -> List.of(new PredictCommand());
      case "test" -> List.of(new TestCommand());
      default -> List.of(new FitCommand(), new PredictCommand(), new TestCommand());
    };
  }

  /** The parser for arguments that start with this word. */
  CommandLine parser(String first) {
    CommandLine line = new CommandLine(this);
    for (Action command : commands(first)) {
      line.addSubcommand(command);
    }
    Converters.register(line);
    return line.setExpandAtFiles(false);
  }

  private static int execute(Main main, Terminal terminal, String[] arguments) throws IOException {
    CommandLine line = main.parser(arguments.length > 0 ? arguments[0] : "");
    line.setOut(terminal.out()).setErr(terminal.err());
    ParseResult parsed = line.parseArgs(arguments);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return 0;
    }
    if (!parsed.hasSubcommand()) {
      line.usage(terminal.err());
      return BAD_USAGE;
    }
    ((Action) parsed.subcommand().commandSpec().userObject()).run(terminal);
    return 0;
  }
}
