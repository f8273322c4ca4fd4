package dev.starris.jobs.overlay;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.study.OverlaySettings;
import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.study.SchemeChoice;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the lines of a table as reference points. Its columns are named as in the summary. */
final class ReferenceTable {
  private static final String SCHEME = "scheme";

  private static final double MAX_LEVEL = 1000;

  private final CsvTable table;
  private final OverlaySettings settings;
  private final Map<Metric, String> levelColumns = new LinkedHashMap<>();

  ReferenceTable(String text, OverlaySettings settings) {
    this.table = CsvTable.parse(text, settings.file());
    this.settings = settings;
    for (Metric metric : Metric.ALL) {
      String mean = meanColumn(metric);
      Stream.of(mean.replaceFirst("mean_", ""), mean)
          .filter(table.columns()::contains)
          .findFirst()
          .ifPresent(column -> levelColumns.put(metric, column));
    }
    if (levelColumns.isEmpty()) {
      throw lacks("power_dbm, sum_rate or min_rate", "report.overlay.file");
    }
  }

  private static String meanColumn(Metric metric) {
    return metric.summaryColumn(Statistic.MEAN).orElseThrow();
  }

  /** A line gives a point for each metric that it has a number for, which may be none. */
  List<ReferencePoint> points() {
    return table.lines().stream()
        .filter(wanted())
        .flatMap(line -> metrics(line).map(metric -> point(line, metric)))
        .toList();
  }

  /** A summary has every metric on each line, and names the objective unless that is power. */
  private Stream<Metric> metrics(CsvTable.Line line) {
    String unnamed = line.cells().containsKey(meanColumn(Metric.POWER)) ? Metric.POWER.name() : "";
    String objective = line.cells().getOrDefault("objective", unnamed);
    return levelColumns.keySet().stream()
        .filter(metric -> line.cells().containsKey(levelColumns.get(metric)))
        .filter(metric -> objective.isEmpty() || Cell.same(objective, metric.name()));
  }

  private Predicate<CsvTable.Line> wanted() {
    return Stream.of(settings.where().split(",", -1))
        .filter(condition -> !condition.isBlank())
        .map(this::meets)
        .reduce(line -> true, Predicate::and);
  }

  private Predicate<CsvTable.Line> meets(String condition) {
    String[] sides = condition.split("=", 2);
    if (sides.length < 2) {
      throw new BadInputException(
          "report.overlay.where: '%s' is not COLUMN=VALUE, as in \"figure=3a, access=noma\""
              .formatted(condition.strip()));
    }
    String column = column(sides[0], "report.overlay.where");
    return line -> Cell.same(line.cells().getOrDefault(column, ""), sides[1].strip());
  }

  private ReferencePoint point(CsvTable.Line line, Metric metric) {
    Map<String, String> cells = withAxisColumn(line);
    String level = cells.getOrDefault(levelColumns.get(metric), "");
    if (!(Math.abs(Cell.number(level)) <= MAX_LEVEL)) {
      throw new BadInputException(
          "%s: '%s' is no %s in %s: write a plain number"
              .formatted(
                  line.where(), level, metric.name().replace('-', ' '), metric.unit().symbol()));
    }
    String schemeName = cells.getOrDefault(SCHEME, "");
    Optional<SchemeChoice> scheme =
        SchemeChoice.ALL.stream().filter(ours -> Cell.same(schemeName, ours.name())).findAny();
    String series =
        Stream.of(settings.name(), scheme.isPresent() ? "" : schemeName, seriesOf(line))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return new ReferencePoint(
        series, scheme.orElse(null), setting(cells, line), metric, Cell.number(level));
  }

  private String seriesOf(CsvTable.Line line) {
    return settings.series().isEmpty()
        ? ""
        : line.cells().getOrDefault(column(settings.series(), "report.overlay.series"), "");
  }

  /** A file of several figures may name each line's axis in x_name, with its value in x. */
  private static Map<String, String> withAxisColumn(CsvTable.Line line) {
    Map<String, String> cells = new HashMap<>(line.cells());
    String axis = cells.get("x_name");
    if (axis != null) {
      cells.put(CsvTable.columnName(axis), cells.getOrDefault("x", ""));
    }
    return cells;
  }

  private static Map<String, String> setting(Map<String, String> cells, CsvTable.Line line) {
    Map<String, String> setting = new HashMap<>();
    for (PointColumn column : PointColumn.ALL) {
      String cell = cells.get(column.name());
      if (cell == null || column.name().equals(SCHEME)) {
        continue;
      }
      boolean numeric = Number.class.isAssignableFrom(column.type());
      if (numeric && Double.isNaN(Cell.number(cell)) && !Cell.same(cell, "continuous")) {
        throw new BadInputException(
            "%s: %s is '%s': write a plain number".formatted(line.where(), column.name(), cell));
      }
      setting.put(column.name(), cell);
    }
    return setting;
  }

  private String column(String given, String key) {
    String column = CsvTable.columnName(given);
    if (!table.columns().contains(column)) {
      throw lacks(column, key);
    }
    return column;
  }

  private BadInputException lacks(String column, String key) {
    return new BadInputException(
        "%s: %s needs a column %s, and has only %s"
            .formatted(key, settings.file(), column, String.join(", ", table.columns())));
  }
}
