package dev.starris.jobs.export;

import static dev.starris.jobs.report.MadeUpFolder.without;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.OutsideTool;
import dev.starris.jobs.report.MadeUpFolder;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.study.Study;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  private static final String MESSAGE = "a, \"quoted\" γ\non two lines";

  @TempDir static Path directory;
  private static MadeUpFolder folder;

  /** Real designs of two sizes, a row without one, and a gap. */
  @BeforeAll
  static void export() throws IOException {
    Study study =
        Study.of(
            "realizations=5",
            "method=direct",
            "certify=false",
            "schemes=[es, ts]",
            "surface.elements=[3, 12]",
            "surface.phase-bits=[3, continuous]",
            "output.designs=true");
    RowSolver solver = new RowSolver();
    folder =
        new MadeUpFolder(
            directory.resolve("out"),
            study,
            (point, realization) ->
                switch (realization) {
                  case 1 -> null;
                  case 3 -> without(point, realization, RowStatus.FAILED, MESSAGE);
                  default -> solver.solve(point, realization);
                });
    for (String name : List.of("rows.csv", "rows.MAT", "rows.npz")) {
      folder.command("export", "--to", directory.resolve(name).toString());
    }
  }

  @Test
  void theCsvFileHoldsTheStoredRowsExactlyAndInOrder() throws Exception {
    String columns =
        """
        scheme, traffic, method, elements, antennas, sinr_db::DOUBLE, phase_bits, realization,
        point_id, status, message, power_w, unrefined_power_w, lower_bound_w, sdp_solves,
        solve_seconds, coefficients::DOUBLE[][][]::TEXT, beamformers::DOUBLE[][][]::TEXT,
        time_shares::DOUBLE[]::TEXT, sum_rate, min_rate, rate_upper_bound, targets_met, rates::DOUBLE[]::TEXT,
        decoding_order::INT[]::TEXT
        """;
    assertThat(TestFolder.query("SELECT %s FROM '%s/rows.csv'".formatted(columns, directory)))
        .hasSize(64)
        .isEqualTo(
            TestFolder.query(
                "SELECT %s FROM %s ORDER BY ALL NULLS FIRST".formatted(columns, folder.sql())));
  }

  @Test
  void theSizeOfABlockChangesNothing() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvExport export = new CsvExport(folder.rows());
    export.writeTo(out, export.inBlocksOf(7));
    assertThat(directory.resolve("rows.csv")).content(UTF_8).isEqualTo(out.toString(UTF_8));
  }

  @Test
  void sparkWritesTheSameFile() {
    Path sorted = directory.resolve("spark.csv");
    folder.command("export", "--to", sorted.toString(), "--master", "local[2]");
    assertThat(sorted).hasSameBinaryContentAs(directory.resolve("rows.csv"));
  }

  @Test
  void aSpreadsheetRunsNoMessage() {
    assertThat(List.of("=1+1", "@a", "-x", "a=1", -1.5))
        .map(CsvLines::cell)
        .containsExactly("'=1+1", "'@a", "'-x", "a=1", "-1.5");
  }

  @Test
  void sciPyAndNumPyReadTheSameRowsAsTheCsvFileHas() throws Exception {
    String python = OutsideTool.working("SciPy", "python3", "-c", "import scipy.io");
    Path script = Path.of("src/test/resources/compare-exports.py").toAbsolutePath();
    assertThat(OutsideTool.run(directory, python, script.toString()))
        .isEqualToIgnoringNewLines("64 rows of 25 columns agree");
  }
}
