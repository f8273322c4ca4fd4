package dev.starris.jobs.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Spark's record of an application, whose format is stable, unlike the words of its log. */
final class EventLog {
  private EventLog() {}

  /** Makes spark-submit write the record into this folder, as one plain file. */
  static List<String> options(Path folder) {
    return Stream.of(
            "enabled=true", "compress=false", "rolling.enabled=false", "dir=" + folder.toUri())
        .flatMap(setting -> Stream.of("--conf", "spark.eventLog." + setting))
        .toList();
  }

  /** The ways in which tasks ended, such as {@code Success}. */
  static Set<String> taskEndings(Path folder) throws IOException {
    Path log;
    try (Stream<Path> files = Files.list(folder)) {
      log = files.filter(file -> !file.toString().endsWith(".crc")).findFirst().orElseThrow();
    }
    Set<String> endings = new HashSet<>();
    ObjectMapper json = new ObjectMapper();
    for (String line : Files.readAllLines(log)) {
      JsonNode ending = json.readTree(line).path("Task End Reason");
      if (!ending.isMissingNode()) {
        endings.add(ending.path("Reason").asText());
      }
    }
    return endings;
  }
}
