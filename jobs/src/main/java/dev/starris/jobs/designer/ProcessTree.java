package dev.starris.jobs.designer;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A shell command that ends with all its children, even if this JVM is killed. It gets a process
 * group of its own, and a guard that kills the group when the guard's pipe from this JVM closes.
 * Where there are no groups, as on Windows, only {@link #kill} ends it.
 */
final class ProcessTree {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  /** Without a second line the JVM has gone, and the program gets a moment to end by itself. */
  private static final String GUARD =
      "read group || exit; read now || sleep 1; kill -s KILL -- -$group";

  /** Says that its group exists, and holds the command back until the guard knows that group. */
  private static final String GATE = "echo; read guarded || exit; exec /bin/sh -c \"$0\"";

  /** The words that put a command in a new group, under its own process id. macOS has only Perl. */
  private static final List<String> IN_NEW_GROUP =
      Stream.of(List.of("setsid"), List.of("perl", "-e", "setpgrp; exec @ARGV", "--"))
          .filter(words -> !WINDOWS && isOnPath(words.get(0)))
          .findFirst()
          .orElse(List.of());

  private static final Duration PATIENCE = Duration.ofSeconds(5);

  final Process process;
  private @Nullable Process guard;

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the guard's release.
  ProcessTree(Command command) throws IOException {
    if (IN_NEW_GROUP.isEmpty()) {
      process = shell(command.text()).directory(command.workingFolder()).start();
      return;
    }
    Process started =
        shell(GUARD).redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD).start();
    guard = started;
    try {
      process = shell(GATE, command.text()).directory(command.workingFolder()).start();
      if (process.getInputStream().read() >= 0) {
        tell(started, process.pid() + "\n");
        tell(process, "\n");
      }
    } catch (IOException failure) {
      started.destroyForcibly();
      throw failure;
    }
    // At once, since children would keep the pipes open, and the group's id may be used again.
    process.onExit().thenRun(this::killGroup);
  }

  /** Whether the command's own process has ended within this time. */
  boolean endsWithin(Duration time) {
    return ends(process, time);
  }

  /** Closes the command's input, gives it this long to end by itself, and kills what is left. */
  void stop(Duration grace) {
    List<ProcessHandle> children = process.descendants().toList();
    try {
      process.getOutputStream().close();
    } catch (IOException gone) {
      // It has ended already.
    }
    endsWithin(grace);
    kill();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  void kill() {
    // A child may have left the group.
    List<ProcessHandle> children = process.descendants().toList();
    killGroup();
    // By its handle, which leaves the last output readable.
    process.toHandle().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    endsWithin(PATIENCE);
  }

  private synchronized void killGroup() {
    if (guard != null) {
      tell(guard, "now\n");
      ends(guard, PATIENCE);
      guard = null;
    }
  }

  private static void tell(Process listener, String line) {
    try {
      OutputStream pipe = listener.getOutputStream();
      pipe.write(line.getBytes(StandardCharsets.US_ASCII));
      pipe.flush();
    } catch (IOException gone) {
      // Someone has killed it. The other processes can still be ended one by one.
    }
  }

  private static boolean ends(Process process, Duration time) {
    try {
      return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static ProcessBuilder shell(String... scriptAndArguments) {
    List<String> shell = WINDOWS ? List.of("cmd", "/c") : List.of("/bin/sh", "-c");
    return new ProcessBuilder(
        Stream.of(IN_NEW_GROUP, shell, List.of(scriptAndArguments)).flatMap(List::stream).toList());
  }

  private static boolean isOnPath(String program) {
    return Stream.of(
            Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }
}
