package dev.starris.jobs.cli;

import static dev.starris.jobs.report.MadeUpFolder.without;
import static dev.starris.jobs.store.TestFolder.query;
import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.report.MadeUpFolder;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.StoredStudies;
import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder in which the solver threw exceptions, stored as now and as by release 0.1.0. */
class ErrorRowsTest {
  private static final String[] STUDY = {
    "realizations=8", "schemes=[es, ts]", "traffic=unicast", "method=direct", "output.designs=true"
  };
  private static final String EXCEPTION = "java.lang.IllegalStateException: a bug\non two lines";
  private static final String RESULTS = "point_id, realization, status, power_w, beamformers::TEXT";

  @TempDir private Path directory;

  private static ResultRow row(Point point, int realization) {
    return switch (realization) {
      case 1 -> without(point, realization, RowStatus.FAILED, "no design: see dev.starris.Solver");
      case 2 -> without(point, realization, RowStatus.FAILED, EXCEPTION);
      case 6 -> without(point, realization, RowStatus.ERROR, EXCEPTION);
      default -> new RowSolver().solve(point, realization);
    };
  }

  private TestRun faultyRun() throws IOException {
    TestRun run = new TestRun(directory, "out", STUDY);
    new MadeUpFolder(run.out, Study.of(STUDY), ErrorRowsTest::row);
    return run;
  }

  private static List<String> counts(TestRun run) throws Exception {
    return query(
        "SELECT DISTINCT realizations, solved, failed, error FROM '%s/summary.csv'"
            .formatted(run.out));
  }

  @Test
  void reportAndExportCountThemApart() throws Exception {
    TestRun run = faultyRun();
    Path csv = directory.resolve("rows.csv");

    assertThat(Invocation.of("report {}", run.out).err()).contains("exception in 4 of the rows");
    assertThat(counts(run)).containsExactly("6 5 1 2");
    assertThat(Invocation.of("export {} --to {}", run.out, csv).status()).isZero();
    assertThat(query("SELECT status, count(*) FROM '%s' GROUP BY ALL".formatted(csv)))
        .containsExactlyInAnyOrder("solved 10", "failed 2", "error 4");
  }

  @Test
  void aLaterRunComputesThoseOfItsStudyAgain() throws Exception {
    TestRun run = faultyRun();
    Path mended = directory.resolve("mended");
    new MadeUpFolder(
        mended,
        Study.of(STUDY),
        (point, index) -> index == 1 ? row(point, index) : new RowSolver().solve(point, index));

    assertThat(
            StoredStudies.rowsContinuedBy(
                    Study.of(STUDY), new TestFolder(run.out).files, Set.of(), warning -> {})
                .rows())
        .isEqualTo(12);
    assertThat(run.run("--set", "realizations=5")).as(run.err()).isZero();
    assertThat(run.err()).contains("computed again: 2.", "exception in 2 of the rows");
    assertThat(counts(run)).containsExactly("7 6 1 1");

    // This rule ends each point before its last error.
    assertThat(run.run("--set", "stop.interval=50dB", "--set", "stop.min-realizations=3")).isZero();
    assertThat(run.err()).doesNotContain("exception");
    assertThat(counts(run)).containsExactly("8 7 1 0");
    assertThat(run.select(RESULTS)).isEqualTo(TestFolder.select(RESULTS, mended));
  }

  @Test
  void noCrashWhileTheyAreRemovedLosesAResultOrRepeatsARow() throws Exception {
    Study study = Study.of(STUDY);
    int changes = 0;
    for (boolean crashed = true; crashed; changes++) {
      TestFolder folder = new TestFolder(directory.resolve("after-" + changes));
      new MadeUpFolder(folder.path, study, ErrorRowsTest::row);
      List<String> results =
          TestFolder.select("realization, point_id, power_w", folder.path).stream()
              .filter(row -> !row.matches("[26] .*"))
              .toList();
      try {
        removeErrors(folder.failingAfter(changes), study);
        crashed = false;
      } catch (IOException | BadInputException crash) {
        assertThat(crash).hasMessageContaining("No space left");
      }
      assertThat(TestFolder.select("realization, point_id", folder.path)).doesNotHaveDuplicates();

      folder.expireLocks();
      removeErrors(folder, study);

      assertThat(TestFolder.select("realization, point_id, power_w", folder.path))
          .as("after %d changes", changes)
          .isEqualTo(results);
    }
    assertThat(changes).isGreaterThan(10);
  }

  /** Like a run, it also publishes what a crash left staged. */
  private static void removeErrors(TestFolder folder, Study study) throws IOException {
    try (ResultFolder open = ResultFolder.open(folder.files, StoredStudies.manifest(study, "4"))) {
      open.removeErrors(StoredStudies.allRows(study));
      for (RowFile staged : open.found().staged()) {
        open.publish(staged);
      }
    }
  }
}
