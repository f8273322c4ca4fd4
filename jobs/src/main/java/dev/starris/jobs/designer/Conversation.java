package dev.starris.jobs.designer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * One running copy of a program, which answers each line with a line. One thread asks at a time.
 */
final class Conversation {
  /** Why there is no answer, as the end of a sentence about the program. */
  static final class Breakdown extends Exception {
    private static final long serialVersionUID = 1;

    Breakdown(String what) {
      super(what);
    }
  }

  private static final int MAX_LINE = 32 << 20;
  private static final int KEPT_ERROR_OUTPUT = 1000;
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final ProcessTree tree;
  private final Reader answers;
  private final StringBuilder errorOutput = new StringBuilder();
  private final Thread listener;

  /** A pipe has no timeout, so another thread does the writing and reading. */
  private final ExecutorService courier = Executors.newSingleThreadExecutor(Conversation::daemon);

  private boolean hasAnswered;
  private boolean isAsked;

  Conversation(Command command, Consumer<String> echo) throws IOException {
    tree = new ProcessTree(command);
    answers = new BufferedReader(new InputStreamReader(tree.process.getInputStream(), UTF_8));
    listener = daemon(() -> listen(echo));
    listener.start();
  }

  /** The next line that is not blank. After a breakdown, only {@link #kill} is left to do. */
  String ask(String request, Duration timeout) throws Breakdown {
    if (hasAnswered) {
      synchronized (errorOutput) {
        errorOutput.setLength(0);
      }
    }
    isAsked = true;
    try {
      String answer =
          courier.submit(() -> exchange(request)).get(timeout.toMillis(), TimeUnit.MILLISECONDS);
      hasAnswered = true;
      isAsked = false;
      return answer;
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
    tree.stop(GRACE);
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
    synchronized (errorOutput) {
      return errorOutput.toString();
    }
  }

  private String exchange(String request) throws IOException, Breakdown {
    // A second answer to the previous request must not be taken for the answer to this one.
    while (hasAnswered && answers.ready()) {
      if (!Character.isWhitespace(answers.read())) {
        throw new Breakdown("printed more than one line for the row before this one");
      }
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
      if (line.length() == MAX_LINE) {
        throw new Breakdown("printed a line of more than " + (MAX_LINE >> 20) + " MB");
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
    return new Breakdown(
        tree.endsWithin(GRACE)
            ? "ended with exit status " + tree.process.exitValue() + " before it answered"
            : "closed its output before it answered");
  }

  private void listen(Consumer<String> echo) {
    char[] buffer = new char[8192];
    try (Reader in = new InputStreamReader(tree.process.getErrorStream(), UTF_8)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        synchronized (errorOutput) {
          errorOutput.append(buffer, 0, count);
          errorOutput.delete(0, Math.max(0, errorOutput.length() - KEPT_ERROR_OUTPUT));
        }
        echo.accept(new String(buffer, 0, count));
      }
    } catch (IOException closed) {
      // The program has gone, and what it said until then is kept.
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "starris-designer");
    thread.setDaemon(true);
    return thread;
  }
}
