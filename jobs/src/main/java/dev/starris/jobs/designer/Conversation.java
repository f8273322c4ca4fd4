package dev.starris.jobs.designer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * One running copy of a program, which answers each line with a line. One thread asks at a time.
 */
final class Conversation {
  /** Why there is no answer, as the end of a sentence about the program. */
  static class Breakdown extends Exception {
    private static final long serialVersionUID = 1;

    Breakdown(String what) {
      super(what);
    }
  }

  /** Every worker thread may hold a few copies of a line at once. */
  private static final long MAX_LINE_MB =
      Math.max(
          4,
          Math.min(
              32,
              (Runtime.getRuntime().maxMemory() >> 20)
                  / (12L * Runtime.getRuntime().availableProcessors())));

  private static final Duration GRACE = Duration.ofSeconds(2);
  private static final Duration LONGEST_GRACE = Duration.ofSeconds(15);

  private final ProcessTree tree;
  private final Reader answers;
  private final ErrorOutput errorOutput;
  private final Thread listener;
  private final Turns turns = new Turns();

  /** A pipe has no timeout, so another thread does the writing and reading. */
  private final ExecutorService courier = Executors.newSingleThreadExecutor(Conversation::daemon);

  private boolean hasAnswered;
  private boolean isAsked;
  private Duration took = Duration.ZERO;
  private volatile Optional<String> suspects = Optional.empty();

  Conversation(Command command, Consumer<String> echo) throws IOException {
    tree = new ProcessTree(command);
    answers = new BufferedReader(new InputStreamReader(tree.process.getInputStream(), UTF_8));
    errorOutput = new ErrorOutput(tree, echo);
    listener = daemon(errorOutput);
    listener.start();
  }

  /** The answer for a row. After a breakdown, only {@link #kill} is left to do. */
  Answer ask(String request, Point point, long realization, Channel channel, Duration timeout)
      throws Breakdown {
    if (hasAnswered) {
      errorOutput.forget();
    }
    isAsked = true;
    long start = System.nanoTime();
    String line;
    try {
      line = within(timeout, () -> exchange(request));
    } finally {
      took = Duration.ofNanos(System.nanoTime() - start);
    }
    hasAnswered = true;
    isAsked = false;
    try {
      Answer answer = Answer.read(line, point, realization, channel);
      if (turns.doubts(line, realization) && printsWithin(min(turns.patience(), timeout))) {
        throw new Breakdown("printed its answer for the row before this one twice");
      }
      turns.accept(line, realization, answer.echoes(), took);
      return answer;
    } catch (Answer.OutOfTurn late) {
      suspects = turns.suspects(line);
      throw late;
    }
  }

  /** How long the program took over the last request. */
  double seconds() {
    return took.toNanos() * 1e-9;
  }

  /** The earlier rows that a surplus line has put in doubt, as a clause. */
  Optional<String> suspects() {
    return suspects;
  }

  private String within(Duration timeout, Callable<String> work) throws Breakdown {
    try {
      return courier.submit(work).get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException late) {
      throw new Breakdown(
          "gave no answer within its timeout of %s s (it must end each answer with a newline, and flush it)"
              .formatted(
                  BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString()));
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof Breakdown known ? known : ended();
    } catch (RejectedExecutionException killed) {
      throw ended();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** Whether the program left in good order after an earlier row, as one for a single row does. */
  boolean hasRetired() {
    return hasAnswered && isAsked && !tree.process.isAlive() && tree.process.exitValue() == 0;
  }

  /** Ends a program that is waiting for a request, and lets it tidy up. */
  void finish() {
    // A program that is a row behind is still at work on its last answer.
    tree.stop(turns.hasUnprovenRows() ? min(GRACE.plus(turns.patience()), LONGEST_GRACE) : GRACE);
    try {
      while (suspects.isEmpty() && printsWithin(Duration.ZERO)) {
        suspects = turns.suspects(within(GRACE, this::readLine));
      }
    } catch (Breakdown unfinished) {
      // What is not a whole line was no answer.
    }
    kill();
  }

  /** Ends the program, and gives the last of its error output since the previous answer. */
  String kill() {
    tree.kill();
    courier.shutdown();
    try {
      listener.join(GRACE.toMillis());
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
    return errorOutput.lastWords();
  }

  /** Whether more than blanks arrive in this time. It leaves them unread. */
  private boolean printsWithin(Duration time) {
    long deadline = System.nanoTime() + time.toNanos();
    try {
      while (true) {
        if (answers.ready()) {
          answers.mark(1);
          if (!Character.isWhitespace(answers.read())) {
            answers.reset();
            return true;
          }
        } else if (System.nanoTime() - deadline >= 0) {
          return false;
        } else {
          LockSupport.parkNanos(5_000_000);
        }
      }
    } catch (IOException closed) {
      return false;
    }
  }

  private String exchange(String request) throws IOException, Breakdown {
    // A second answer to the previous request must not be taken for the answer to this one.
    if (hasAnswered && printsWithin(Duration.ZERO)) {
      suspects = turns.suspects(readLine());
      throw new Breakdown("printed more than one line for an earlier row");
    }
    try {
      OutputStream requests = tree.process.getOutputStream();
      requests.write((request + "\n").getBytes(UTF_8));
      requests.flush();
    } catch (IOException notListening) {
      // What it has printed, or how it ended, says more than a broken pipe.
    }
    return readLine();
  }

  private String readLine() throws IOException, Breakdown {
    StringBuilder line = new StringBuilder();
    for (int next = answers.read(); next >= 0; next = answers.read()) {
      if (next == '\n' && !line.isEmpty()) {
        break;
      }
      if (line.length() == MAX_LINE_MB << 20) {
        throw new Breakdown("printed a line of more than " + MAX_LINE_MB + " MB");
      }
      if (!line.isEmpty() || !(Character.isWhitespace(next) || next == '\uFEFF')) {
        line.append((char) next);
      }
    }
    if (line.isEmpty()) {
      throw ended();
    }
    return line.toString();
  }

  private Breakdown ended() {
    if (errorOutput.lacksMainGuard()) {
      return new Breakdown(
          "starts processes while it is being imported: put that code under if __name__ == \"__main__\":");
    }
    return new Breakdown(
        tree.endsWithin(GRACE)
            ? "ended with exit status " + tree.process.exitValue() + " before it answered"
            : "closed its output before it answered");
  }

  private static Duration min(Duration a, Duration b) {
    return a.compareTo(b) < 0 ? a : b;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "starris-designer");
    thread.setDaemon(true);
    return thread;
  }
}
