package dev.starris.jobs.cli;

import java.io.PrintWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * The error output of a driver inside YARN, which ends up in a container's log. YARN shows its user
 * only the exception that ended the driver, so this remembers the error to put into one.
 */
final class YarnDiagnostics extends PrintWriter {
  private String error = "starris stopped before its work was done";

  YarnDiagnostics(Writer log) {
    super(log, true);
  }

  /** Spark's application master sets the first property before it calls a driver. */
  static boolean areWanted() {
    return System.getProperty("spark.yarn.app.id") != null
        && "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  @Override
  public void println(@Nullable String line) {
    if (line != null && line.startsWith("error: ")) {
      error = line;
    }
    super.println(line);
  }

  RuntimeException failure() {
    return new Failure(error);
  }

  private static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String message) {
      super(message, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    }
  }
}
