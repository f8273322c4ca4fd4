package dev.starris.jobs.designer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.function.Consumer;

/** Passes on a program's standard error, and keeps the end of it for the message of a row. */
final class ErrorOutput implements Runnable {
  private static final int KEPT = 1000;

  /** Python says this in each new process of a pool, and the pool starts new ones for ever. */
  private static final String NO_MAIN_GUARD = "has finished its bootstrapping phase";

  private final ProcessTree tree;
  private final Consumer<String> echo;
  private final StringBuilder kept = new StringBuilder();
  private volatile boolean lacksMainGuard;

  ErrorOutput(ProcessTree tree, Consumer<String> echo) {
    this.tree = tree;
    this.echo = echo;
  }

  @Override
  public void run() {
    char[] buffer = new char[8192];
    try (Reader in = new InputStreamReader(tree.process.getErrorStream(), UTF_8)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        String text = new String(buffer, 0, count);
        keep(text);
        echo.accept(text);
        if (lacksMainGuard) {
          tree.kill();
        }
      }
    } catch (IOException closed) {
      // The program has gone, and what it said until then is kept.
    }
  }

  boolean lacksMainGuard() {
    return lacksMainGuard;
  }

  synchronized void forget() {
    kept.setLength(0);
  }

  synchronized String lastWords() {
    return kept.toString();
  }

  private synchronized void keep(String text) {
    if (kept.append(text).indexOf(NO_MAIN_GUARD) >= 0) {
      lacksMainGuard = true;
    }
    kept.delete(0, Math.max(0, kept.length() - KEPT));
  }
}
