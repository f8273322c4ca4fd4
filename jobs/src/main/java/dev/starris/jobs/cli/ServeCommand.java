package dev.starris.jobs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.starris.jobs.serve.Server;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Timer;
import java.util.TimerTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

@Command(
    name = "serve",
    description = "Answers the Python client, which starts it, on standard input and output.")
final class ServeCommand extends Subcommand {
  private static final long WATCH_MILLIS = 500;

  @Override
  public Integer call() {
    exitWithParent();
    Server server = new Server(Main::run);
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(call -> out().println(server.answer(call)));
    return ExitCode.OK;
  }

  /**
   * The end of the input would be noticed only after the call in hand, which may take hours. A dead
   * parent counts as alive until someone waits for it, but its children get another at once.
   */
  private static void exitWithParent() {
    long parent = parentId();
    TimerTask check =
        new TimerTask() {
          @Override
          public void run() {
            if (parentId() != parent) {
              System.exit(ExitCode.SOFTWARE);
            }
          }
        };
    new Timer("parent watch", true).schedule(check, WATCH_MILLIS, WATCH_MILLIS);
  }

  private static long parentId() {
    return ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L);
  }
}
