package dev.starris.jobs.cli;

import dev.starris.jobs.store.ResultFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;

/** Rows are stored before a designer's surplus line can show, so the folder keeps the warning. */
final class SuspectRows {
  private static final String FILE = "suspect-rows.txt";

  private SuspectRows() {}

  /** Once a designer's rows are gone, so is the doubt about them. */
  static void forget(ResultFolder folder, String designer) throws IOException {
    List<String> lines =
        folder
            .readDerived(FILE)
            .orElse("")
            .lines()
            .filter(line -> !line.startsWith(designer + " "))
            .toList();
    if (lines.isEmpty()) {
      folder.deleteDerived(FILE);
    } else {
      folder.writeDerived(FILE, String.join("\n", lines) + "\n");
    }
  }

  /** Repeats the warnings of earlier runs, and adds those that this run has just given. */
  static void remind(ResultFolder folder, List<String> found, PrintWriter err) throws IOException {
    String earlier = folder.readDerived(FILE).orElse("");
    earlier.lines().forEach(line -> err.println("warning: as " + FILE + " says, " + line));
    if (!found.isEmpty()) {
      folder.writeDerived(FILE, earlier + String.join("\n", found) + "\n");
    }
  }
}
