package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The tables in datasets/reference, and the studies in conf/paper that redo them. */
final class PublishedTable {
  private PublishedTable() {}

  /** Each line's cells by their columns. */
  static List<Map<String, String>> lines(String name) throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("../datasets/reference/published-" + name + ".csv"));
    List<String> header = List.of(lines.get(0).split(",", -1));
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            cells ->
                header.stream()
                    .collect(
                        Collectors.toMap(
                            column -> column, column -> cells[header.indexOf(column)])))
        .toList();
  }

  static double number(Map<String, String> line, String column) {
    return Double.parseDouble(line.get(column));
  }

  /** The rows of a study, which must all be solved. */
  static List<ResultRow> rows(String study, String... overrides) {
    List<ResultRow> rows =
        Rows.of(
            Study.load(
                "../conf/paper/" + study + ".conf", List.of(overrides), null, ByteSource::local),
            2);
    assertThat(rows).extracting(ResultRow::status).containsOnly(RowStatus.SOLVED);
    return rows;
  }

  static double meanDbm(String study, String... overrides) {
    return Rows.decibels(
            rows(study, overrides).stream()
                .mapToDouble(ResultRow::powerWatts)
                .average()
                .orElseThrow())
        + 30;
  }

  static double meanRate(String study, String... overrides) {
    return rows(study, overrides).stream()
        .mapToDouble(row -> row.rates().sum())
        .average()
        .orElseThrow();
  }
}
