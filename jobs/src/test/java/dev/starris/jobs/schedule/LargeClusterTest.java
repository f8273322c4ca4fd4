package dev.starris.jobs.schedule;

import static dev.starris.jobs.store.TestFolder.rowsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.TestFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A slow store, stragglers, and executors that come and go. */
@Timeout(60)
class LargeClusterTest {
  private static final int ROWS = 400;

  private TestFolder folder;
  private FakeWorkers workers;

  @BeforeEach
  void create(@TempDir Path directory) {
    folder = new TestFolder(directory);
    workers = new FakeWorkers(folder);
  }

  /** On a clock that gains a second whenever it is read. */
  private Scheduler scheduler(ResultFolder open, ProgressListener listener) {
    Backlog backlog = new Backlog(List.of(List.of("a")), open.found().coverage());
    backlog.raiseTarget("a", ROWS);
    AtomicLong nanos = new AtomicLong();
    return new Scheduler(backlog, open, workers, listener, () -> nanos.addAndGet(1_000_000_000));
  }

  private void run(ProgressListener listener) throws Exception {
    try (ResultFolder open = folder.open()) {
      scheduler(open, listener).run(() -> false);
    }
    assertThat(folder.publishedRows()).isEqualTo(rowsOf("a", 0, ROWS));
  }

  @Test
  void theSchedulersThreadNeverTouchesTheStore() throws Exception {
    record Operation(String name, Thread thread) {}
    Queue<Operation> seen = new ConcurrentLinkedQueue<>();
    workers.slots = 16;
    TestFolder watched =
        folder.watchedBy((name, file) -> seen.add(new Operation(name, Thread.currentThread())));
    try (ResultFolder open = watched.open()) {
      seen.clear();
      scheduler(open, progress -> {}).run(() -> false);

      assertThat(seen).map(Operation::name).contains("rename", "delete");
      assertThat(seen).map(Operation::thread).doesNotContain(Thread.currentThread());
    }
  }

  @Test
  void allOtherRowsAreDoneWhileOneTaskOfAJobBlocks() throws Exception {
    workers.slots = 16;
    CompletableFuture<Void> released = new CompletableFuture<>();
    workers.answer =
        receipt ->
            workers.computed.size() == 10 ? released.thenCompose(ignored -> receipt) : receipt;

    run(
        progress -> {
          if (progress.rowsDone() == ROWS - 10) {
            released.complete(null);
          }
        });

    assertThat(released).isCompleted();
  }

  @Test
  void tasksWaitForEveryCoreThatComes() throws Exception {
    workers.slots = 0;
    CompletableFuture<Void> released = new CompletableFuture<>();
    List<Integer> inFlight = new ArrayList<>();
    AtomicLong submitted = new AtomicLong();
    workers.answer =
        receipt -> {
          submitted.incrementAndGet();
          return released.thenCompose(ignored -> receipt);
        };

    run(
        progress -> {
          if (!released.isDone()) {
            assertThat(progress.timeLeft()).isEmpty();
            inFlight.add(submitted.intValue());
            workers.slots += 4;
            if (inFlight.size() == 4) {
              workers.slots = 1;
              released.complete(null);
            }
          }
        });

    assertThat(inFlight).containsExactly(0, 2, 8, 16);
  }

  @Test
  void aFileThatIsDamagedDuringTheRunIsComputedAgain() throws Exception {
    List<String> expected = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    workers.answer =
        receipt -> {
          if (expected.isEmpty()) {
            expected.add(damage(receipt));
          }
          return receipt;
        };

    run(
        new ProgressListener() {
          @Override
          public void accept(Progress progress) {}

          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        });

    assertThat(warnings).singleElement().asString().contains(expected.get(0) + " is damaged");
    assertThat(workers.computed).hasSize(ROWS + 10);
  }

  @Test
  void aStoreThatDamagesEveryFileEndsTheRun() {
    workers.answer =
        receipt -> {
          damage(receipt);
          return receipt;
        };

    assertThatThrownBy(() -> run(progress -> {}))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("keep turning out damaged");
  }

  private String damage(CompletableFuture<Receipt> receipt) {
    String path = receipt.join().file().path();
    TestFolder.flipBitInPage(folder.path.resolve(path), "realization");
    return path;
  }
}
