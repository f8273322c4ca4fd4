package dev.starris.jobs.cli;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.store.DesignerRows;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.UserDesigner;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine.Option;

/** The options of {@code run} that take a designer's rows out of the folder. */
final class RemovalOptions {
  @Option(
      names = "--redo",
      paramLabel = "NAME",
      description = "Computes this designer's rows again, and keeps all others. May be repeated.")
  private List<String> redone = new ArrayList<>();

  @Option(
      names = "--drop",
      paramLabel = "NAME",
      description = "Takes this designer's rows out of the folder. May be repeated.")
  private List<String> dropped = new ArrayList<>();

  private volatile boolean removed;

  /** The designers whose rows must go, with any whose removal an earlier run did not finish. */
  Set<String> names(FolderFiles files) throws IOException {
    Set<String> names = new TreeSet<>(DesignerRows.pending(files));
    names.addAll(redone);
    names.addAll(dropped);
    return names;
  }

  /** Rows are lost for good, so a name that may be a slip is refused. */
  void requireMeant(Study study, FolderFiles files) throws IOException {
    List<String> given = study.designers().stream().map(UserDesigner::name).toList();
    for (String name : redone) {
      if (!given.contains(name)) {
        throw new BadInputException(
            "--redo %s needs that designer: add --designer %1$s=COMMAND or --designs %1$s=FILE, or use --drop to take its rows out"
                .formatted(name));
      }
    }
    for (String name : dropped) {
      Set<String> stored = DesignerRows.names(files);
      if (given.contains(name)) {
        throw new BadInputException(
            "--drop %s takes out a designer that this command adds: leave it out, or use --redo to compute its rows again"
                .formatted(name));
      }
      if (!stored.contains(name)) {
        throw new BadInputException(
            "--drop %s: %s has no such designer%s"
                .formatted(
                    name,
                    files.displayName(),
                    stored.isEmpty() ? "" : ", but " + String.join(" and ", stored)));
      }
    }
  }

  void remove(FolderFiles files, PrintWriter err) throws IOException {
    DesignerRows.remove(
        files,
        names(files),
        (folder, name, rows) -> {
          SuspectRows.forget(folder, name);
          err.printf(Locale.ROOT, "Rows of %s that were taken out: %,d.%n", name, rows);
        });
    // From here on, --redo would throw away the new rows.
    removed = true;
  }

  /** How to continue an interrupted run. */
  String goOn() {
    return "Finished rows are kept: run the same command%s to go on."
        .formatted(removed && !redone.isEmpty() ? " without --redo" : "");
  }
}
