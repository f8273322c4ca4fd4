package dev.starris.jobs.cli;

import dev.starris.jobs.export.CsvExport;
import dev.starris.jobs.export.ExportFormat;
import dev.starris.jobs.spark.Cluster;
import dev.starris.jobs.spark.Driver;
import dev.starris.jobs.store.StoredRows;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Copies the rows of a result folder into one file for another program. */
@Command(name = "export", description = "Writes a result folder's rows as .csv, .mat or .npz.")
final class ExportCommand extends Subcommand {
  @Mixin private final FolderArgument folder = new FolderArgument();
  @Mixin private final OutputFile output = new OutputFile();

  @Option(
      names = "--training",
      description = "Adds each row's channel, and gives the designs standard phases.")
  private boolean training;

  @Override
  public Integer call() {
    PrintWriter err = err();
    ExportFormat format = ExportFormat.of(output.name());
    try {
      folder.use(err, (rows, driver) -> write(format, rows, driver, err));
      return ExitCode.OK;
    } catch (IOException failure) {
      err.println("error: " + output.name() + " was not written: " + failure.getMessage());
      err.println("Check the disk's space, and that no run is at work in the folder.");
      return ExitCode.SOFTWARE;
    }
  }

  private void write(ExportFormat format, StoredRows rows, Driver driver, PrintWriter err)
      throws IOException {
    if (training) {
      output.write(out -> format.writeForTraining(rows, out));
    } else if (folder.hasMaster() && format == ExportFormat.CSV) {
      output.write(
          out -> new CsvExport(rows).writeTo(out, new Cluster(driver, rows.files()).sorter()));
    } else {
      output.write(out -> format.write(rows, out));
    }
    err.printf(Locale.ROOT, "Wrote %,d rows to %s%n", rows.count(), output.name());
  }
}
