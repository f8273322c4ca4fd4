package dev.starris.jobs.cli;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.report.Report;
import dev.starris.jobs.schedule.Backlog;
import dev.starris.jobs.schedule.EverythingFailsException;
import dev.starris.jobs.schedule.Scheduler;
import dev.starris.jobs.schedule.Targets;
import dev.starris.jobs.spark.Cluster;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.StoredRows;
import dev.starris.jobs.store.StoredStudies;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.PointSummary;
import dev.starris.jobs.summary.Summary;
import dev.starris.jobs.summary.SummaryCsv;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One run of a study in an open folder: the missing rows, and then the summary. */
final class StudyRun {
  private final Study study;
  private final ResultFolder folder;
  private final PrintWriter err;
  private final Targets targets;
  private final Backlog backlog;
  private final Map<String, Point> folderPoints;
  private Optional<String> firstFailure = Optional.empty();

  /** Finds and announces what is to be done, which needs no Spark. */
  StudyRun(Study study, ResultFolder folder, PrintWriter err) {
    this.study = study;
    this.folder = folder;
    this.err = err;
    targets = Targets.of(study);
    folderPoints = StoredStudies.points(folder.manifest());
    if (!folderPoints.keySet().containsAll(folder.found().coverage().points())) {
      throw new BadInputException(
          folder.files().displayName()
              + " holds rows of a study that its manifest does not list. Move the files that came"
              + " from another folder out of results/, or choose another --out.");
    }
    backlog = Backlog.of(study, folder.found().coverage());
    study.points().forEach(point -> backlog.raiseTarget(point.id(), targets.least()));
    err.printf(
        Locale.ROOT,
        "Points: %,d. Rows: %s%,d, of which %,d are stored. Starting Spark.%n",
        study.points().size(),
        targets.least() < targets.most() ? "at least " : "",
        backlog.rowsWanted(),
        backlog.rowsDone());
  }

  /** Whether all rows were published before a stop was asked for. */
  boolean compute(Cluster cluster, BooleanSupplier stopAsked)
      throws IOException, InterruptedException, EverythingFailsException {
    Map<String, Integer> undecided = new HashMap<>();
    study.points().forEach(point -> undecided.put(point.id(), targets.least()));
    try (ProgressDisplay display = ProgressDisplay.on(err)) {
      Scheduler scheduler = new Scheduler(backlog, folder, cluster.workers(study), display);
      while (scheduler.run(stopAsked)) {
        undecided.values().removeIf(target -> target == targets.most());
        if (!undecided.isEmpty()) {
          cluster
              .summariseFirst(folder.published(), undecided)
              .forEach((point, first) -> undecided.compute(point, (id, old) -> raised(first)));
        }
        if (undecided.isEmpty()) {
          firstFailure = scheduler.firstFailure();
          return true;
        }
        undecided.forEach(backlog::raiseTarget);
      }
      return false;
    }
  }

  /** Covers the whole folder, with the points and realizations that only earlier runs asked for. */
  void summarise(Cluster cluster, PrintWriter out) throws IOException {
    Map<String, PointSummary> byPoint = cluster.summarise(folder.published());
    Summary summary = Summary.of(folderPoints, byPoint);
    folder.writeDerived(Summary.FILE, SummaryCsv.of(summary));
    out.print(SummaryTable.of(summary));
    out.flush();
    firstFailure.ifPresent(why -> err.println("warning: some rows failed. The first said: " + why));
    byPoint.keySet().retainAll(study.points().stream().map(Point::id).collect(Collectors.toSet()));
    long tooWide = byPoint.values().stream().filter(rows -> !targets.isMetBy(rows)).count();
    if (tooWide > 0) {
      err.printf(
          Locale.ROOT,
          "warning: the interval is wider than stop.interval at %,d of %,d points:"
              + " raise realizations, which is %,d%n",
          tooWide,
          study.points().size(),
          targets.most());
    }
    err.println("The rows and " + Summary.FILE + " are in " + folder.files().displayName());
    report(summary);
  }

  /** The rows are safe by now, so nothing that goes wrong here fails the run. */
  private void report(Summary summary) {
    String name = folder.files().displayName();
    try {
      Report.write(
          folder, new StoredRows(folder.files(), folder.manifest(), folder.published()), summary);
      err.println("Open " + name + "/" + Report.PAGE + " for the figures.");
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      err.printf(
          "warning: the report is incomplete (%s). Try again with: starris report %s%n",
          Objects.requireNonNullElse(failure.getMessage(), failure.toString()), name);
    }
  }

  private @Nullable Integer raised(PointSummary first) {
    int target = targets.nextTarget(first);
    return target > first.realizations() ? target : null;
  }
}
