package dev.starris.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.cli.Main;
import dev.starris.jobs.overlay.OverlayFile;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowNotes;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.StoredRows;
import dev.starris.jobs.store.StoredStudies;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.Ranges;
import dev.starris.jobs.store.write.RowWriting;
import dev.starris.jobs.store.write.StagedWriter;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.apache.hadoop.conf.Configuration;

/** A result folder with rows of a test's choosing, shuffled over three files. */
public final class MadeUpFolder {
  private static final Configuration HADOOP = new Configuration();

  public final Path path;
  private final FolderFiles files;

  /** A null row is not stored. */
  public MadeUpFolder(Path path, Study study, BiFunction<Point, Integer, ResultRow> rowAt)
      throws IOException {
    this.path = path;
    this.files = new FolderFiles(path.toString(), HADOOP);
    List<ResultRow> rows = new ArrayList<>();
    for (Point point : study.points()) {
      for (int realization = 0; realization < study.realizations(); realization++) {
        rows.add(rowAt.apply(point, realization));
      }
    }
    rows.removeIf(row -> row == null);
    Collections.shuffle(rows, new Random(1));
    try (ResultFolder folder = ResultFolder.open(files, StoredStudies.manifest(study, "4"))) {
      for (int part = 0; part < 3; part++) {
        store(folder, rows.subList(part * rows.size() / 3, (part + 1) * rows.size() / 3), study);
      }
      for (OverlayFile overlay : OverlayFile.of(study, ByteSource::local).stream().toList()) {
        overlay.storeIn(folder);
      }
      folder.removeStaging();
    }
  }

  /** Its unrefined power is 1 dB higher, and its bound 2 dB lower. */
  public static ResultRow solved(Point point, int realization, double dbm) {
    return new ResultRow(
        point,
        realization,
        RowStatus.SOLVED,
        null,
        watts(dbm),
        watts(dbm + 1),
        watts(dbm - 2),
        3,
        0.5,
        null,
        null,
        RowNotes.NONE);
  }

  public static ResultRow without(Point point, int realization, RowStatus status, String message) {
    return new ResultRow(
        point, realization, status, message, null, null, null, 0, 0.5, null, null, RowNotes.NONE);
  }

  public StoredRows rows() throws IOException {
    return StoredRows.of(files);
  }

  /** Runs a command on the folder, which must succeed, and returns what it printed. */
  public String command(String name, String... options) {
    List<String> args = new ArrayList<>(List.of(name, path.toString()));
    args.addAll(List.of(options));
    StringWriter said = new StringWriter();
    PrintWriter writer = new PrintWriter(said);
    assertThat(Main.run(writer, writer, args.toArray(String[]::new))).as("%s", said).isZero();
    return said.toString();
  }

  /** The rows as a table in DuckDB's SQL. */
  public String sql() {
    return "read_parquet('" + path + "/results/*')";
  }

  private static double watts(double dbm) {
    return Math.pow(10, dbm / 10 - 3);
  }

  private void store(ResultFolder folder, List<ResultRow> rows, Study study) throws IOException {
    RowWriting writing = new RowWriting(Columns.all(study.storesDesigns()));
    try (StagedWriter<ResultRow> writer = new StagedWriter<>(files, writing)) {
      Coverage coverage = new Coverage();
      for (ResultRow row : rows) {
        writer.write(row);
        int realization = (int) row.realization();
        coverage.add(row.point().id(), Ranges.of(realization, realization + 1));
      }
      folder.publish(writer.commit(coverage));
    }
  }
}
