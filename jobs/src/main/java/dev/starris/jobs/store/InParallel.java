package dev.starris.jobs.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Does the same to many files at once, since most of an operation on a store is waiting. */
final class InParallel {
  private static final int THREADS = 16;

  /** What to do with one file. */
  interface Operation<T, R> {
    R apply(T file) throws IOException;
  }

  private InParallel() {}

  /** The answers in order. All operations have ended when the first failure is thrown. */
  static <T, R> List<R> map(List<T> files, Operation<T, R> operation) throws IOException {
    List<Callable<R>> calls =
        files.stream().<Callable<R>>map(file -> () -> operation.apply(file)).toList();
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      List<R> answers = new ArrayList<>();
      for (Future<R> answer : threads.invokeAll(calls)) {
        answers.add(answer.get());
      }
      return answers;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the store");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed);
    } finally {
      threads.shutdownNow();
    }
  }
}
