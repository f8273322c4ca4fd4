package dev.starris.jobs.designer;

import dev.starris.jobs.designer.Conversation.Breakdown;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.row.Submission;
import dev.starris.jobs.row.Submissions;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** A user's program, with as many running copies as threads have asked it at once. */
final class Program implements Submissions {
  private static final int MAX_WARNINGS = 10;

  private final String name;
  private final Audit audit;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> suspects = new LinkedHashSet<>();
  private final Command command;
  private final Duration timeout;
  private final Consumer<String> errorOutput;
  private final Deque<Conversation> idle = new ArrayDeque<>();
  private final Set<Conversation> busy = new HashSet<>();
  private boolean closed;

  Program(Source source, Duration timeout, Consumer<String> errorOutput) {
    this.name = source.name();
    this.audit = new Audit(name);
    this.command = new Command(source);
    this.timeout = timeout;
    this.errorOutput = errorOutput;
  }

  @Override
  public Submission at(Point point, long realization, Channel channel) {
    String request = Protocol.request(point, realization, channel);
    try {
      while (true) {
        Conversation copy = take();
        try {
          Answer answer = copy.ask(request, point, realization, channel, timeout);
          double seconds = copy.seconds();
          putBack(copy);
          audit.see(point, channel, answer.submission());
          if (answer.remark() != null) {
            warn("in the answers of " + name + ", " + answer.remark());
          }
          return new Submission.Timed(
              answer.submission(), seconds, answer.remark(), answer.extra(), answer.trace());
        } catch (Breakdown breakdown) {
          boolean retired = copy.hasRetired();
          String lastWords = Protocol.oneLine(copy.kill());
          drop(copy);
          warnOfSuspects(copy);
          if (!retired) {
            return error(
                breakdown.getMessage()
                    + copy.suspects().map(rows -> ", so " + rows).orElse("")
                    + (lastWords.isEmpty() ? "" : "; its last error output was: " + lastWords),
                copy.seconds());
          }
        }
      }
    } catch (IOException failure) {
      return error("could not be started: " + failure.getMessage(), 0);
    }
  }

  /** A copy that is at work is killed, and its row is cancelled. */
  synchronized void close() {
    closed = true;
    busy.forEach(Conversation::kill);
    busy.clear();
    idle.parallelStream().forEach(Conversation::finish);
    idle.forEach(this::warnOfSuspects);
    idle.clear();
  }

  /** What the user must hear once the program is closed. Each warning is given once. */
  synchronized List<String> takeWarnings() {
    audit.ofProgram().ifPresent(warnings::add);
    List<String> taken = List.copyOf(warnings);
    warnings.clear();
    return taken;
  }

  /** The warnings about rows that may hold another row's design. */
  synchronized List<String> suspects() {
    return List.copyOf(suspects);
  }

  private synchronized void warnOfSuspects(Conversation copy) {
    copy.suspects()
        .map(
            rows ->
                "%s printed more answers than it was asked for, so %s. Mend it, let it echo realization, and run it with --redo %1$s."
                    .formatted(name, rows))
        .filter(warning -> suspects.size() < MAX_WARNINGS && suspects.add(warning))
        .ifPresent(warnings::add);
  }

  private synchronized void warn(String warning) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(warning);
    }
  }

  private synchronized Conversation take() throws IOException {
    requireOpen();
    Conversation copy = idle.isEmpty() ? new Conversation(command, errorOutput) : idle.pop();
    busy.add(copy);
    return copy;
  }

  private synchronized void putBack(Conversation copy) {
    drop(copy);
    idle.push(copy);
  }

  private synchronized void drop(Conversation copy) {
    requireOpen();
    busy.remove(copy);
  }

  private void requireOpen() {
    if (closed) {
      throw new CancellationException("the run has ended");
    }
  }

  private static Submission error(String what, double seconds) {
    return new Submission.Timed(
        new Submission.Absent(RowStatus.ERROR, "the program " + what),
        seconds,
        null,
        Map.of(),
        List.of());
  }
}
