package dev.starris.jobs.cli;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.designer.Designers;
import dev.starris.jobs.overlay.OverlayFile;
import dev.starris.jobs.report.Report;
import dev.starris.jobs.schedule.EverythingFailsException;
import dev.starris.jobs.schedule.TaskFailedException;
import dev.starris.jobs.spark.Cluster;
import dev.starris.jobs.spark.Driver;
import dev.starris.jobs.spark.SparkSettings;
import dev.starris.jobs.store.DesignerRows;
import dev.starris.jobs.store.Manifest;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.StoredStudies;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.lock.LockWait;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a study and its folder, and then computes the missing rows on Spark. */
@Command(name = "run", description = "Runs or continues a study on Spark, then summarises it.")
final class RunCommand extends Subcommand {

  @Parameters(paramLabel = "STUDY", description = "The study file: a path or a Hadoop URL.")
  private String studyFile = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder: new, empty, or one to continue. A path or a Hadoop URL.")
  private @Nullable String out;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The Spark master. By default that of spark-submit, or else local[*].")
  private @Nullable String master;

  @Option(
      names = "--dry-run",
      description = "Lists the points and missing rows, and estimates their cost. Writes nothing.")
  private boolean dryRun;

  @Mixin private final StudyOptions studyOptions = new StudyOptions();
  @Mixin private final DesignerOptions designerOptions = new DesignerOptions();

  @Mixin private final RemovalOptions removals = new RemovalOptions();

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter err = err();
    SparkSettings settings = new SparkSettings(master);
    try (Driver driver = new Driver(settings)) {
      driver.startIfSubmitted();
      if (checkAndRun(driver, settings, err)) {
        driver.succeed();
        return ExitCode.OK;
      }
    } catch (EverythingFailsException hopeless) {
      err.println("error: " + hopeless.getMessage());
    } catch (IOException failure) {
      if (failure instanceof TaskFailedException task) {
        task.throwIfBadInput();
      }
      err.println("error: " + failure.getMessage());
      err.println(removals.goOn());
    }
    return ExitCode.SOFTWARE;
  }

  /** False if a signal stopped the run. */
  private boolean checkAndRun(Driver driver, SparkSettings settings, PrintWriter err)
      throws IOException, InterruptedException, EverythingFailsException {
    Study plain = studyOptions.read(studyFile, driver.files());
    Set<String> forEachMethod = new HashSet<>();
    if (out != null && !designerOptions.isEmpty()) {
      FolderFiles files = folder(settings);
      forEachMethod.addAll(DesignerRows.withRowsForEachMethod(files));
      forEachMethod.removeAll(removals.names(files));
    }
    // The programs' error output would break up the display of progress.
    try (Designers designers =
        designerOptions.open(plain, forEachMethod, driver.files(), output -> {}, err)) {
      return checkAndRun(designers, driver, settings, err);
    }
  }

  private boolean checkAndRun(
      Designers designers, Driver driver, SparkSettings settings, PrintWriter err)
      throws IOException, InterruptedException, EverythingFailsException {
    Study study = designers.study();
    Optional<OverlayFile> overlay = OverlayFile.of(study, driver.files());
    Consumer<String> warn = warning -> err.println("warning: " + warning);
    overlay.flatMap(file -> Report.overlayWarning(study, file)).ifPresent(warn);
    Report.figureWarnings(study).forEach(warn);
    if (dryRun) {
      Coverage stored = out == null ? new Coverage() : rowsKept(study, folder(settings), warn);
      out().print(DryRun.describe(study, designers, stored));
      return true;
    }
    FolderFiles files = folder(settings);
    rowsKept(study, files, warn);
    if (settings.isDriverInCluster()) {
      LockWait.outlastDeadOwner(files, err::println);
    }
    removals.remove(files, err);
    Manifest manifest = StoredStudies.manifest(study, SparkSettings.version());
    try (ResultFolder folder = ResultFolder.open(files, manifest)) {
      if (overlay.isPresent()) {
        overlay.get().storeIn(folder);
      }
      return run(designers, folder, driver, err);
    }
  }

  private boolean run(Designers designers, ResultFolder folder, Driver driver, PrintWriter err)
      throws IOException, InterruptedException, EverythingFailsException {
    StudyRun run = new StudyRun(designers.study(), folder, err);
    Cluster cluster = new Cluster(driver, folder.files());
    try (StopSignal signal = new StopSignal(() -> err.println("\nStopping. " + removals.goOn()))) {
      boolean complete = run.compute(cluster, designers, signal::isAsked);
      designers.close();
      SuspectRows.remind(folder, designers.suspects(), err);
      if (complete) {
        run.summarise(cluster, out());
      }
      // After a signal, the process ends as soon as the signal is closed.
      folder.unlock();
      return complete;
    }
  }

  /** Refuses the run, before anything is lost, if it must not add to the folder. */
  private Coverage rowsKept(Study study, FolderFiles files, Consumer<String> warn)
      throws IOException {
    removals.requireMeant(study, files);
    return StoredStudies.rowsContinuedBy(study, files, removals.names(files), warn);
  }

  private FolderFiles folder(SparkSettings settings) {
    if (out == null || out.isBlank()) {
      throw new BadInputException("name a folder for the results, as in --out out/my-study");
    }
    return new FolderFiles(out, settings.hadoop());
  }
}
