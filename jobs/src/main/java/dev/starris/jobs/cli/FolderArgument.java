package dev.starris.jobs.cli;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.schedule.TaskFailedException;
import dev.starris.jobs.spark.Driver;
import dev.starris.jobs.spark.SparkSettings;
import dev.starris.jobs.store.StoredRows;
import dev.starris.jobs.store.files.FolderFiles;
import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The result folder of a command that reads one, and where the reading is done. */
final class FolderArgument {
  /** What a command does with the rows. The driver starts Spark only if it is used. */
  interface Work {
    void on(StoredRows rows, Driver driver) throws IOException;
  }

  @Parameters(paramLabel = "DIR", description = "A result folder of run: a path or a Hadoop URL.")
  private String location = "";

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The Spark master. By default that of spark-submit, or else this machine.")
  private @Nullable String master;

  /** spark-submit hands its master to the driver as a system property. */
  boolean hasMaster() {
    return master != null || System.getProperty("spark.master") != null;
  }

  /** Does the work. Spark, if the work starts it, is stopped afterwards. */
  void use(PrintWriter err, Work work) throws IOException {
    if (location.isBlank()) {
      throw new BadInputException("name a result folder, as in out/my-study");
    }
    SparkSettings settings = new SparkSettings(master).fitForSql();

    try (Driver driver = new Driver(settings)) {
      driver.startIfSubmitted();
      StoredRows rows = StoredRows.of(new FolderFiles(location, settings.hadoop()));
      if (rows.isUnfinished()) {
        err.println("warning: the folder's last run has not finished; these are its rows so far");
      }
      work.on(rows, driver);
      driver.succeed();
    } catch (TaskFailedException failure) {
      failure.throwIfBadInput();
      throw failure;
    }
  }
}
