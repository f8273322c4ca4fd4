package dev.starris.jobs.store.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Does the same to many files at once. No work is still under way when a failure is thrown. */
public final class Parallel {
  /** Most of an operation on a store is waiting. */
  private static final int STORE_THREADS = 16;

  /** Enough for a row group's columns, and for what is made of them. */
  private static final long HEAP_PER_THREAD = 100L << 20;

  /** What to find out of a file. */
  public interface Operation<T, R> {
    R apply(T file) throws IOException;
  }

  /** What to do with a file. */
  public interface Action<T> {
    void accept(T file) throws IOException;
  }

  private Parallel() {}

  /** For work that waits for the store. The answers are in the order of the files. */
  public static <T, R> List<R> map(List<T> files, Operation<T, R> operation) throws IOException {
    return map(files, operation, STORE_THREADS);
  }

  /** For work that computes, on no more cores than the heap has room for. */
  public static <T> void onCores(List<T> files, Action<T> action) throws IOException {
    Runtime jvm = Runtime.getRuntime();
    long cores = Math.min(jvm.availableProcessors(), jvm.maxMemory() / HEAP_PER_THREAD);
    Operation<T, T> operation =
        file -> {
          action.accept(file);
          return file;
        };
    map(files, operation, (int) Math.max(1, cores));
  }

  private static <T, R> List<R> map(List<T> files, Operation<T, R> operation, int count)
      throws IOException {
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try {
      List<Future<R>> pending =
          files.stream().map(file -> threads.submit(() -> operation.apply(file))).toList();
      List<R> answers = new ArrayList<>();
      for (Future<R> answer : pending) {
        try {
          answers.add(answer.get());
        } catch (ExecutionException failed) {
          pending.forEach(rest -> rest.cancel(/* mayInterruptIfRunning= */ false));
          threads.shutdown();
          threads.awaitTermination(1, TimeUnit.DAYS);
          throw checked(failed);
        }
      }
      return answers;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the store");
    } finally {
      threads.shutdownNow();
    }
  }

  /** Throws the cause itself if it is unchecked, and no failure to read or write. */
  private static IOException checked(ExecutionException failed) {
    Throwable cause = failed.getCause();
    if (cause instanceof UncheckedIOException wrapped) {
      return Objects.requireNonNull(wrapped.getCause());
    }
    if (cause instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof IOException failure ? failure : new IOException(failed);
  }
}
