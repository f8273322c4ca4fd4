package dev.starris.jobs.cli;

import dev.starris.datasets.BadInputException;
import dev.starris.internal.formula.Typos;
import dev.starris.jobs.store.Build;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. It exits with 0 for success, 2 for bad input and 1 for anything else. */
@Command(
    name = "starris",
    description = "Monte-Carlo studies of STAR-RIS aided downlinks.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    subcommands = {
      RunCommand.class,
      SolveCommand.class,
      ReportCommand.class,
      ExportCommand.class,
      ConvergenceCommand.class,
      ChannelsCommand.class,
      SdpCommand.class,
      ServeCommand.class,
      CommandLine.HelpCommand.class,
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    PrintWriter out = writer(FileDescriptor.out);
    PrintWriter log = writer(FileDescriptor.err);
    PrintWriter err = YarnDiagnostics.areWanted() ? new YarnDiagnostics(log) : log;
    int status = run(out, err, args);
    if (out.checkError() && !outputIsPipe()) {
      err.println("error: the output could not be written in full; is the disk full?");
      status = ExitCode.SOFTWARE;
    }
    // YARN takes any System.exit in a driver for a failure, whatever its status.
    if (status != ExitCode.OK) {
      if (err instanceof YarnDiagnostics diagnostics) {
        throw diagnostics.failure();
      }
      System.exit(status);
    }
  }

  /** Runs one command line, and gives its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int status;
    try {
      status =
          new CommandLine(new Main())
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setParameterExceptionHandler((error, unused) -> refuseArguments(error))
              .setExecutionExceptionHandler(Main::refuseInput)
              .execute(args);
    } catch (OutOfMemoryError heapFull) {
      err.printf(
          "error: %s (%s)%n", BadInputException.tooLarge("this work"), heapFull.getMessage());
      status = ExitCode.SOFTWARE;
    }
    out.flush();
    err.flush();
    return status;
  }

  private static int refuseArguments(ParameterException error) {
    CommandLine command = error.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("error: " + error.getMessage());
    if (error instanceof UnmatchedArgumentException unmatched && !unmatched.isUnknownOption()) {
      suggestCommand(command, unmatched.getUnmatched());
    } else {
      UnmatchedArgumentException.printSuggestions(error, err);
    }
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  /** picocli's own guess goes by pairs of letters, and so is misled by two that are swapped. */
  private static void suggestCommand(CommandLine parent, List<String> unmatched) {
    String typed = unmatched.isEmpty() ? "" : unmatched.get(0);
    parent.getSubcommands().keySet().stream()
        .filter(name -> Typos.between(typed, name) <= Typos.allowedIn(typed))
        .min(Comparator.comparingInt(name -> Typos.between(typed, name)))
        .ifPresent(name -> parent.getErr().println("Did you mean: starris " + name + "?"));
  }

  /** Any other exception is a fault of this program, and keeps its stack trace. */
  private static int refuseInput(Exception error, CommandLine command, ParseResult parsed)
      throws Exception {
    if (!(error instanceof BadInputException)) {
      throw error;
    }
    command.getErr().println("error: " + error.getMessage());
    return ExitCode.USAGE;
  }

  /** A pipe's reader may leave early, as head does. Unlike a file, a pipe has no position. */
  private static boolean outputIsPipe() {
    try {
      return new FileOutputStream(FileDescriptor.out).getChannel().position() < 0;
    } catch (IOException e) {
      return true;
    }
  }

  /** Not System.out, which hides a failed write from the writer around it. */
  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"starris " + Build.VERSION};
    }
  }
}
