package dev.starris.benchmarks.scale;

import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowNotes;
import dev.starris.jobs.row.RowRates;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.StoredStudies;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.files.Parallel;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.Ranges;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.store.write.RowWriting;
import dev.starris.jobs.store.write.StagedWriter;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;

/**
 * Fills a result folder with random rows at 50 points. Each file holds one scheme, so the two rows
 * of every pair lie in different files. To save time, it stores only the columns that a report
 * reads.
 */
final class MadeUpRows {
  private static final int REALIZATIONS_PER_FILE = 100_000;
  private static final Set<String> COLUMNS =
      Set.of(
          "realization",
          "point_id",
          "objective",
          "status",
          "message",
          "power_w",
          "unrefined_power_w",
          "lower_bound_w",
          "sum_rate",
          "min_rate",
          "rate_upper_bound");

  private record Part(List<Point> points, int from, int to) {}

  private MadeUpRows() {}

  /** Takes a new folder and the number of rows. */
  public static void main(String[] args) throws IOException {
    String elements = "surface.elements=[10, 20, 30, 40, 50]";
    int realizations = (int) (Long.parseLong(args[1]) / Study.of(elements).points().size());
    Study study = Study.of(elements, "realizations=" + realizations);
    List<Part> parts = new ArrayList<>();
    for (List<Point> points :
        study.points().stream()
            .collect(Collectors.groupingBy(it -> it.surface().scheme()))
            .values()) {
      for (int from = 0; from < realizations; from += REALIZATIONS_PER_FILE) {
        parts.add(new Part(points, from, Math.min(realizations, from + REALIZATIONS_PER_FILE)));
      }
    }
    FolderFiles files = new FolderFiles(args[0], new Configuration());
    try (ResultFolder folder = ResultFolder.open(files, StoredStudies.manifest(study, "none"))) {
      Parallel.onCores(parts, part -> folder.publish(write(files, part)));
      folder.removeStaging();
    }
  }

  private static RowFile write(FolderFiles files, Part part) throws IOException {
    List<Column> columns =
        Columns.all(false).stream().filter(column -> COLUMNS.contains(column.name())).toList();
    try (StagedWriter<ResultRow> writer = new StagedWriter<>(files, new RowWriting(columns))) {
      Coverage written = new Coverage();
      for (Point point : part.points) {
        SplittableRandom random = new SplittableRandom(31L * point.id().hashCode() + part.from);
        for (int realization = part.from; realization < part.to; realization++) {
          writer.write(row(point, realization, random));
        }
        written.add(point.id(), Ranges.of(part.from, part.to));
      }
      return writer.commit(written);
    }
  }

  /** Powers with a spread of 3 dB, and the rates of two users who just meet a target of 0 dB. */
  private static ResultRow row(Point point, int realization, SplittableRandom random) {
    double watts = 1e-3 * Math.exp(0.7 * random.nextGaussian());
    return new ResultRow(
        point,
        realization,
        RowStatus.SOLVED,
        null,
        watts,
        1.1 * watts,
        0.9 * watts,
        0,
        0,
        null,
        new RowRates(List.of(1.0, 1.0), 2, 1, null, true, null),
        RowNotes.NONE);
  }
}
