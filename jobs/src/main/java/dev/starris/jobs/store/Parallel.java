package dev.starris.jobs.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Work on the cores of this process, but on no more of them than the heap has room for. */
public final class Parallel {
  /** Enough for a row group's columns, and for what is made of them. */
  private static final long HEAP_PER_THREAD = 100L << 20;

  /** What to do with an item. It is called from several threads. */
  public interface Action<T> {
    void accept(T item) throws IOException;
  }

  private Parallel() {}

  public static <T> void forEach(List<T> items, Action<T> action) throws IOException {
    Runtime jvm = Runtime.getRuntime();
    long threads = Math.min(jvm.availableProcessors(), jvm.maxMemory() / HEAP_PER_THREAD);
    AtomicInteger next = new AtomicInteger();
    try {
      IntStream.range(0, (int) Math.max(1, threads))
          .parallel()
          .forEach(thread -> work(items, next, action));
    } catch (UncheckedIOException failure) {
      IOException cause = Objects.requireNonNull(failure.getCause());
      throw new IOException(cause.getMessage(), failure);
    }
  }

  private static <T> void work(List<T> items, AtomicInteger next, Action<T> action) {
    try {
      for (int index; (index = next.getAndIncrement()) < items.size(); ) {
        action.accept(items.get(index));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      // After a failure, the other threads take nothing new.
      next.set(items.size());
    }
  }
}
