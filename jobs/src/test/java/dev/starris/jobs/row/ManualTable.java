package dev.starris.jobs.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A table of the manual, so that a test holds the very figures that users read. */
record ManualTable(List<String> header, List<List<String>> rows) {
  /** The first table of the page whose header begins with this cell. */
  static ManualTable read(String page, String firstCell) throws IOException {
    List<List<String>> lines =
        Files.readAllLines(Path.of("../docs", page)).stream()
            .dropWhile(line -> !line.startsWith("| " + firstCell + " |"))
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> Stream.of(line.substring(1).split("\\|")).map(String::strip).toList())
            .toList();
    return new ManualTable(lines.get(0), lines.subList(2, lines.size()));
  }
}
