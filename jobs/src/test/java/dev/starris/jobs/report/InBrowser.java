package dev.starris.jobs.report;

import static dev.starris.jobs.report.MadeUpFolder.solved;
import static dev.starris.jobs.report.MadeUpFolder.without;

import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.model.Scheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the page share: a browser, and folders of made-up rows to open in it. */
@Tag("end-to-end")
abstract class InBrowser {
  @TempDir static Path downloads;
  static Browser browser;

  @TempDir Path directory;

  /** Not before all, where a missing browser would hide these tests from the count of skipped. */
  @BeforeEach
  void start() {
    browser = browser == null ? new Browser(downloads) : browser;
  }

  @AfterEach
  void nothingWentWrong() {
    if (browser != null) {
      browser.assertQuiet();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  /**
   * On four realizations ES needs 0.05 to 3.05 dBm (1.69 on average), less M, plus the SINR, and TS
   * 3 dB more. TS has no design on the last realization at M = 4, and none at all at M = 8.
   */
  static ResultRow row(Point point, int realization) {
    int elements = point.shape().elements();
    boolean ts = point.surface().scheme() == Scheme.TS;
    if (ts && (elements == 8 || (elements == 4 && realization == 3))) {
      return without(
          point, realization, elements == 8 ? RowStatus.INFEASIBLE : RowStatus.FAILED, "no");
    }
    double sinr = (Double) Axis.named("sinr_db").valueAt(point);
    return solved(point, realization, 0.05 + realization - elements + sinr + (ts ? 3 : 0));
  }

  void openSweep() throws IOException {
    open(PageTest::row, "surface.elements=[2, 4, 8]", "sinr.unicast=[0 dB, 10 dB]");
  }

  void open(BiFunction<Point, Integer, ResultRow> rows, String... overrides) throws IOException {
    List<String> shared = List.of("realizations=4", "schemes=[es, ts]", "traffic=unicast");
    Study study =
        Study.of(Stream.concat(shared.stream(), Stream.of(overrides)).toArray(String[]::new));
    open(new MadeUpFolder(Files.createTempDirectory(directory, "out"), study, rows));
  }

  static void open(MadeUpFolder folder) {
    folder.command("report");
    browser.open(folder.path.resolve(Report.PAGE));
  }
}
