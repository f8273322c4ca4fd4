package dev.starris.jobs.cli;

import dev.starris.jobs.report.Report;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.StoredRows;
import dev.starris.jobs.summary.LocalSummary;
import dev.starris.jobs.summary.Summary;
import dev.starris.jobs.summary.SummaryCsv;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Makes the summary and the report of a result folder from its stored rows. */
@Command(
    name = "report",
    description = "Writes a result folder's summary, page and figures again, without Spark.")
final class ReportCommand implements Callable<Integer> {
  @Mixin private final FolderArgument argument = new FolderArgument();

  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    try {
      StoredRows rows = argument.rows(err);
      write(rows);
      err.printf(
          "Wrote %s, %s and %s/ in %s%n",
          Summary.FILE, Report.PAGE, Report.FIGURES, rows.files().displayName());
      return ExitCode.OK;
    } catch (IOException failure) {
      err.println("error: the report could not be written: " + failure.getMessage());
      return ExitCode.SOFTWARE;
    }
  }

  private void write(StoredRows rows) throws IOException {
    boolean unfinished = rows.isUnfinished();
    try (ResultFolder folder = ResultFolder.open(rows.files(), rows.manifest())) {
      if (!unfinished && folder.found().staged().isEmpty()) {
        folder.removeStaging();
      }
      Summary summary = LocalSummary.of(rows);
      folder.writeDerived(Summary.FILE, SummaryCsv.of(summary));
      spec.commandLine().getOut().print(SummaryTable.of(summary));
      spec.commandLine().getOut().flush();
      new Warnings(spec.commandLine().getErr()).about(summary);
      Report.write(folder, rows, summary);
    }
  }
}
