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
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** A user's program, with as many running copies as threads have asked it at once. */
final class Program implements Submissions {
  private final Command command;
  private final Duration timeout;
  private final Consumer<String> errorOutput;
  private final Deque<Conversation> idle = new ArrayDeque<>();
  private final Set<Conversation> busy = new HashSet<>();
  private boolean closed;

  Program(Source source, Duration timeout, Consumer<String> errorOutput) {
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
          Submission answer = Protocol.answer(copy.ask(request, timeout), point);
          putBack(copy);
          return answer;
        } catch (Breakdown breakdown) {
          boolean retired = copy.hasRetired();
          String lastWords = Protocol.oneLine(copy.kill());
          drop(copy);
          if (!retired) {
            return error(
                breakdown.getMessage()
                    + (lastWords.isEmpty() ? "" : "; its last error output was: " + lastWords));
          }
        }
      }
    } catch (IOException failure) {
      return error("could not be started: " + failure.getMessage());
    }
  }

  /** A copy that is at work is killed, and its row is cancelled. */
  synchronized void close() {
    closed = true;
    busy.forEach(Conversation::kill);
    busy.clear();
    idle.parallelStream().forEach(Conversation::finish);
    idle.clear();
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

  private static Submission error(String what) {
    return new Submission.Absent(RowStatus.ERROR, "the program " + what);
  }
}
