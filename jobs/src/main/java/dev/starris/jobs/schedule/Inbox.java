package dev.starris.jobs.schedule;

import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Brings the answers of workers and store to the scheduler's thread, so that its state needs no
 * locks.
 */
final class Inbox {
  private static final long PATIENCE_MILLIS = 200;

  /** What to do with an answer. */
  interface Handler<T> {
    void handle(T answer) throws IOException;
  }

  private interface Delivery {
    void run() throws IOException;
  }

  private final BlockingQueue<Delivery> arrived = new LinkedBlockingQueue<>();

  @SuppressWarnings("FutureReturnValueIgnored") // A failure is thrown when it is delivered.
  <T> void expect(CompletableFuture<T> answer, Handler<T> handler) {
    answer.whenComplete(
        (value, failure) -> arrived.add(() -> handler.handle(valueOf(answer, "a task failed"))));
  }

  /** The same for a change to the folder. */
  @SuppressWarnings("FutureReturnValueIgnored")
  void expectChange(CompletableFuture<Void> change, Runnable then) {
    change.whenComplete(
        (nothing, failure) ->
            arrived.add(
                () -> {
                  awaitChange(change);
                  then.run();
                }));
  }

  static void awaitChange(CompletableFuture<Void> change) throws IOException {
    valueOf(change, "the result folder could not be changed");
  }

  /** Handles the next answer, if one comes soon. A task that failed for good is thrown. */
  void deliverNext() throws IOException, InterruptedException {
    Delivery delivery = arrived.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    if (delivery != null) {
      delivery.run();
    }
  }

  private static <T> T valueOf(CompletableFuture<T> answer, String failure) throws IOException {
    try {
      return answer.join();
    } catch (CompletionException failed) {
      throw new TaskFailedException(failure, failed);
    }
  }
}
