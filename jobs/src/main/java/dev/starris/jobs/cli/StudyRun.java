package dev.starris.jobs.cli;

import dev.starris.jobs.designer.Designers;
import dev.starris.jobs.report.Report;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.schedule.Backlog;
import dev.starris.jobs.schedule.EverythingFailsException;
import dev.starris.jobs.schedule.Faults;
import dev.starris.jobs.schedule.Scheduler;
import dev.starris.jobs.schedule.Targets;
import dev.starris.jobs.spark.Cluster;
import dev.starris.jobs.spark.RunningSums;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.StoredStudies;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.write.FormatUpgrade;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.Aggregates;
import dev.starris.jobs.summary.PointSummary;
import dev.starris.jobs.summary.Summary;
import dev.starris.jobs.summary.SummaryCsv;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
  private Faults faults = Faults.NONE;

  /** Finds and announces what is to be done, which needs no Spark. */
  StudyRun(Study study, ResultFolder folder, PrintWriter err) throws IOException {
    this.study = study;
    this.folder = folder;
    this.err = err;
    targets = Targets.of(study);
    folderPoints =
        StoredStudies.points(folder.manifest(), folder.found().coverage(), folder.files());
    folder.upgrade(
        new FormatUpgrade(folder.files(), Columns.all(study.storesDesigns()), folderPoints),
        rows ->
            err.printf(Locale.ROOT, "Adding this release's columns to %,d stored rows.%n", rows));
    Coverage errors = folder.removeErrors(StoredStudies.allRows(study));
    if (errors.rows() > 0) {
      err.printf(Locale.ROOT, "Rows with an error, to be computed again: %,d.%n", errors.rows());
    }
    backlog = Backlog.of(study, folder.found().coverage());
    // The stop rule may end a point below its removed rows.
    errors.points().forEach(point -> backlog.raiseTarget(point, errors.of(point).end()));
    study.points().forEach(point -> backlog.raiseTarget(point.id(), targets.at(point).least()));
    err.printf(
        Locale.ROOT,
        "Points: %,d. Rows: %s%,d, of which %,d are stored. Starting Spark.%n",
        study.points().size(),
        targets.least() < targets.most() ? "at least " : "",
        backlog.rowsWanted(),
        backlog.rowsDone());
  }

  /** Whether all rows were published before a stop was asked for. */
  boolean compute(Cluster cluster, Designers designers, BooleanSupplier stopAsked)
      throws IOException, InterruptedException, EverythingFailsException {
    Map<String, Integer> undecided = new HashMap<>();
    study.points().forEach(point -> undecided.put(point.id(), targets.at(point).least()));
    RunningSums sums = cluster.runningSums(folder.files());
    try (ProgressDisplay display = ProgressDisplay.on(err)) {
      Scheduler scheduler =
          new Scheduler(backlog, folder, cluster.workers(study, designers), display);
      scheduler.watchDesigners(study.points());
      while (scheduler.run(stopAsked)) {
        undecided.entrySet().removeIf(it -> it.getValue() == targetsAt(it.getKey()).most());
        if (!undecided.isEmpty()) {
          sums.upTo(undecided, folder.published())
              .forEach(
                  (point, first) ->
                      undecided.compute(
                          point, (id, old) -> raised(id, Objects.requireNonNull(old), first)));
        }
        if (undecided.isEmpty()) {
          faults = scheduler.faults();
          return true;
        }
        undecided.forEach(backlog::raiseTarget);
      }
      return false;
    }
  }

  /** Covers the whole folder, with the points and realizations that only earlier runs asked for. */
  void summarise(Cluster cluster, PrintWriter out) throws IOException {
    Set<String> own = study.points().stream().map(Point::id).collect(Collectors.toSet());
    Set<String> earlier = folder.found().coverage().points();
    Map<String, Point> withRows = new HashMap<>(folderPoints);
    withRows.keySet().removeIf(point -> !own.contains(point) && !earlier.contains(point));
    Report report = new Report(withRows, study.report());
    Aggregates found = cluster.aggregate(report.pass(), folder.published(), withRows.size());
    Summary summary = report.summary(found);
    folder.writeDerived(Summary.FILE, SummaryCsv.of(summary));
    out.print(SummaryTable.of(summary));
    out.flush();
    if (faults.firstFailure() != null) {
      err.println("warning: some rows failed. The first said: " + faults.firstFailure());
    }
    Warnings warnings = new Warnings(err);
    warnings.about(summary);
    if (faults.firstError() != null) {
      err.println("warning: the first error was: " + faults.firstError());
    }
    Map<String, PointSummary> byPoint = new HashMap<>(found.points());
    byPoint.keySet().retainAll(own);
    // More realizations of the study would not help a designer that has a number of its own.
    byPoint.keySet().removeIf(point -> targetsAt(point).most() < targets.most());
    warnings.shortfalls(targets, byPoint.values());
    err.println("The rows and " + Summary.FILE + " are in " + folder.files().displayName());
    write(report, summary, found);
  }

  /** The rows are safe by now, so nothing that goes wrong here fails the run. */
  private void write(Report report, Summary summary, Aggregates found) {
    String name = folder.files().displayName();
    try {
      // What the points alone could tell was said before the run.
      List<String> foreseen = Report.figureWarnings(study);
      report.write(folder, summary, found).stream()
          .filter(warning -> warning.startsWith("report.figures.") && !foreseen.contains(warning))
          .forEach(warning -> err.println("warning: " + warning));
      err.println("Open " + name + "/" + Report.PAGE + " for the figures.");
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      err.printf(
          "warning: the report is incomplete (%s). Try again with: starris report %s%n",
          Objects.requireNonNullElse(failure.getMessage(), failure.toString()), name);
    }
  }

  private Targets targetsAt(String point) {
    return targets.at(Objects.requireNonNull(folderPoints.get(point)));
  }

  private @Nullable Integer raised(String point, int target, PointSummary first) {
    int next = targetsAt(point).nextTarget(target, first);
    return next > target ? next : null;
  }
}
