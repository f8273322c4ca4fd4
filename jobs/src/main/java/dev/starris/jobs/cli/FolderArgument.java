package dev.starris.jobs.cli;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.spark.SparkSettings;
import dev.starris.jobs.store.FolderFiles;
import dev.starris.jobs.store.StoredRows;
import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Parameters;

/** The result folder of a command that reads one. */
final class FolderArgument {
  @Parameters(paramLabel = "DIR", description = "A result folder of run: a path or a Hadoop URL.")
  private String location = "";

  /** Its rows, with a warning if a run has not finished them. */
  StoredRows rows(PrintWriter err) throws IOException {
    if (location.isBlank()) {
      throw new BadInputException("name a result folder, as in out/my-study");
    }
    StoredRows rows = StoredRows.of(new FolderFiles(location, new SparkSettings(null).hadoop()));
    if (rows.isUnfinished()) {
      err.println("warning: the folder's last run has not finished; these are its rows so far");
    }
    return rows;
  }
}
