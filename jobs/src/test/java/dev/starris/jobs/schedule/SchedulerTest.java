package dev.starris.jobs.schedule;

import static dev.starris.jobs.store.TestFolder.rowsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.TestFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchedulerTest {
  private static final List<List<String>> GROUPS = List.of(List.of("a", "b"), List.of("c"));

  private TestFolder folder;
  private FakeWorkers workers;
  private BooleanSupplier stopAsked = () -> false;

  @BeforeEach
  void create(@TempDir Path directory) throws IOException {
    folder = new TestFolder(directory);
    workers = new FakeWorkers(folder);
  }

  private boolean run(int realizations) throws Exception {
    try (ResultFolder open = folder.open()) {
      Backlog backlog = new Backlog(GROUPS, open.found().coverage());
      Stream.of("a", "b", "c").forEach(point -> backlog.raiseTarget(point, realizations));
      return new Scheduler(backlog, open, workers, progress -> {}).run(stopAsked);
    }
  }

  private static List<String> allRows(int realizations) {
    return Stream.of("a", "b", "c").flatMap(p -> rowsOf(p, 0, realizations).stream()).toList();
  }

  @Test
  void extendingComputesOnlyTheNewRowsAndKeepsTheOldFile() throws Exception {
    run(100);
    List<String> firstFiles = folder.names("results");
    run(100);
    run(250);

    assertThat(workers.computed).hasSize(750);
    assertThat(folder.publishedRows()).isEqualTo(allRows(250));
    assertThat(folder.names("results")).hasSize(2).containsAll(firstFiles);
    assertThat(folder.names("")).containsExactly("manifest.json", "results");
  }

  @Test
  void repeatedAttemptsCountOnce() throws Exception {
    workers.attempts = 2;

    run(100);

    assertThat(folder.publishedRows()).isEqualTo(allRows(100));
  }

  @Test
  void manyTasksThatRunOutOfTimeEndInOneFile() throws Exception {
    workers.timeRunsOutAfterOneRow = true;
    workers.slots = 16;
    int realizations = Publisher.MAX_FILES / 3 + 5;

    run(realizations);

    assertThat(workers.computed).hasSize(3 * realizations);
    assertThat(folder.publishedRows()).isEqualTo(allRows(realizations));
    assertThat(workers.merges).isGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 5})
  void aRunWhoseWritesFailLosesNothing(int jobs) throws Exception {
    workers.jobsUntilTheDiskIsFull = jobs;
    assertThatThrownBy(() -> run(300)).hasMessageContaining("No space left on device");

    workers.jobsUntilTheDiskIsFull = Integer.MAX_VALUE;
    run(300);

    assertThat(workers.computed).hasSize(900);
    assertThat(folder.publishedRows()).isEqualTo(allRows(300));
  }

  @Test
  void aStoppedRunPublishesWhatItHasAndCanGoOn() throws Exception {
    stopAsked = () -> true;
    assertThat(run(300)).isFalse();
    assertThat(folder.publishedRows()).hasSameSizeAs(workers.computed).hasSizeLessThan(900);

    stopAsked = () -> false;
    assertThat(run(300)).isTrue();
    assertThat(workers.computed).hasSize(900);
    assertThat(folder.publishedRows()).isEqualTo(allRows(300));
  }

  @Test
  void aTargetCanBeRaisedBetweenRounds() throws Exception {
    try (ResultFolder open = folder.open()) {
      Backlog backlog = new Backlog(GROUPS, open.found().coverage());
      Scheduler scheduler = new Scheduler(backlog, open, workers, progress -> {});
      Stream.of("a", "b", "c").forEach(point -> backlog.raiseTarget(point, 10));
      scheduler.run(stopAsked);
      backlog.raiseTarget("c", 40);
      scheduler.run(stopAsked);
    }

    assertThat(folder.publishedRows()).hasSize(60).endsWith("c 39");
  }

  @Test
  void aRunInWhichEverythingFailsStopsEarlyAndKeepsNoRow() throws Exception {
    workers.fails = row -> true;
    assertThatThrownBy(() -> run(1_000_000))
        .isInstanceOf(EverythingFailsException.class)
        .hasMessageContaining("no luck at 0");
    assertThat(workers.computed).hasSizeLessThan(2_000);

    try (ResultFolder open = folder.open()) {
      assertThat(open.found().coverage().rows()).isZero();
    }
  }

  @Test
  void pointsThatAlwaysFailDoNotStopTheOthers() throws Exception {
    workers.fails = row -> !row.point().equals("c");

    assertThat(run(500)).isTrue();
    assertThat(folder.publishedRows()).isEqualTo(allRows(500));
  }
}
