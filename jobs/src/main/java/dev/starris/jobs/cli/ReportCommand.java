package dev.starris.jobs.cli;

import dev.starris.jobs.report.Report;
import dev.starris.jobs.spark.Cluster;
import dev.starris.jobs.spark.Driver;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.StoredRows;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.study.ReportSettings;
import dev.starris.jobs.summary.Aggregates;
import dev.starris.jobs.summary.LocalPass;
import dev.starris.jobs.summary.Summary;
import dev.starris.jobs.summary.SummaryCsv;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes the summary and the report of a result folder from its stored rows. */
@Command(name = "report", description = "Writes a result folder's summary, page and figures again.")
final class ReportCommand extends Subcommand {
  @Mixin private final FolderArgument argument = new FolderArgument();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Sets a report.* key for this report, as in report.compare=phases.")
  private List<String> overrides = new ArrayList<>();

  @Override
  public Integer call() {
    PrintWriter err = err();
    try {
      argument.use(err, (rows, driver) -> write(rows, driver, err));
      return ExitCode.OK;
    } catch (IOException failure) {
      err.println("error: the report could not be written: " + failure.getMessage());
      return ExitCode.SOFTWARE;
    }
  }

  private void write(StoredRows rows, Driver driver, PrintWriter err) throws IOException {
    FolderFiles files = rows.files();
    ReportSettings settings = ReportSettings.of(rows.manifest().latestStudy(), overrides);
    boolean unfinished = rows.isUnfinished();
    try (ResultFolder folder = ResultFolder.open(files, rows.manifest())) {
      if (!unfinished && folder.found().staged().isEmpty()) {
        folder.removeStaging();
      }
      Report report = new Report(rows.points(), settings);
      int points = rows.points().size();
      Aggregates found =
          argument.hasMaster() || !LocalPass.fits(rows.rowFiles(), points)
              ? new Cluster(driver, files).aggregate(report.pass(), rows.rowFiles(), points)
              : LocalPass.run(report.pass(), files, rows.rowFiles());
      Summary summary = report.summary(found);
      folder.writeDerived(Summary.FILE, SummaryCsv.of(summary));
      out().print(SummaryTable.of(summary));
      out().flush();
      new Warnings(err).about(summary);
      report.write(folder, summary, found).forEach(warning -> err.println("warning: " + warning));
    }
    err.printf(
        "Wrote %s, %s and %s/ in %s%n",
        Summary.FILE, Report.PAGE, Report.FIGURES, files.displayName());
  }
}
