package dev.starris.jobs.cli;

import dev.starris.jobs.store.TestFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** The run command in this process, on one study file and one result folder. */
final class TestRun {
  final Path out;
  String master = "local[2]";

  private final Path study;
  private StringWriter printed = new StringWriter();
  private StringWriter messages = new StringWriter();

  TestRun(Path directory, String folder, String... studyLines) throws IOException {
    out = directory.resolve(folder);
    study = Files.write(directory.resolve(folder + ".conf"), List.of(studyLines));
  }

  /** The exit status. */
  int run(String... options) {
    List<String> args = new ArrayList<>(List.of("run", study.toString(), "--out", out.toString()));
    args.addAll(List.of("--master", master));
    args.addAll(List.of(options));
    printed = new StringWriter();
    messages = new StringWriter();
    return Main.run(
        new PrintWriter(printed), new PrintWriter(messages), args.toArray(String[]::new));
  }

  String out() {
    return printed.toString();
  }

  String err() {
    return messages.toString();
  }

  List<String> select(String columns) throws SQLException {
    return TestFolder.select(columns, out);
  }
}
