package dev.starris.jobs.overlay;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.study.OverlaySettings;
import dev.starris.jobs.study.SchemeChoice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the lines of a table as reference points. Its columns are named as in the summary. */
final class ReferenceTable {
  private static final double MAX_LEVEL = 1000;

  private final CsvTable table;
  private final OverlaySettings settings;
  private final Map<Metric, String> levelColumns = new LinkedHashMap<>();
  private final Consumer<String> warn;

  /** It warns of whatever it leaves out, or may have misunderstood. */
  ReferenceTable(String text, OverlaySettings settings, Consumer<String> warn) {
    this.table = CsvTable.parse(text, settings.file(), warn);
    this.settings = settings;
    this.warn = warn;
    for (Metric metric : Metric.ALL) {
      ColumnNames.ofResult(metric).stream()
          .filter(table.columns()::contains)
          .findFirst()
          .ifPresent(column -> levelColumns.put(metric, column));
    }
    if (levelColumns.isEmpty()) {
      throw lacks(
          "with a result, such as power_dbm, sum_rate or objective_value", "report.overlay.file");
    }
  }

  List<String> columns() {
    return table.columns();
  }

  /** A line gives a point for each metric that it has a number for, which may be none. */
  List<ReferencePoint> points() {
    warnOfColumns();
    return wantedLines().stream()
        .flatMap(line -> metrics(line).stream().map(metric -> point(line, metric)))
        .toList();
  }

  /** An unknown word on several lines that {@code where} excludes is meant, and so passes. */
  private List<CsvTable.Line> wantedLines() {
    Predicate<CsvTable.Line> wanted = wanted();
    List<CsvTable.Line> lines = new ArrayList<>();
    Map<String, List<CsvTable.Line>> byFault = new LinkedHashMap<>();
    for (CsvTable.Line typed : table.lines()) {
      List<String> faults = new ArrayList<>();
      CsvTable.Line line = Settings.respelled(typed, faults::add);
      faults.forEach(fault -> byFault.computeIfAbsent(fault, first -> new ArrayList<>()).add(line));
      lines.add(line);
    }
    byFault.forEach(
        (fault, same) ->
            same.stream()
                .filter(line -> same.size() == 1 || wanted.test(line))
                .map(
                    line ->
                        line.where() + ": " + fault + ". The line is left out until you correct it")
                .forEach(warn));
    return lines.stream().filter(wanted).toList();
  }

  /** An ignored column agrees with every plot, so a slip in its name would misplace points. */
  private void warnOfColumns() {
    for (String column : table.columns()) {
      if (!ColumnNames.isKnown(column) && !column.equals(ColumnNames.of(settings.series()))) {
        ColumnNames.meantBy(column)
            .map(
                meant ->
                    "%s: the column '%s' is ignored. If it means %s, call it so"
                        .formatted(settings.file(), column, meant))
            .ifPresent(warn);
      }
    }
  }

  /** A summary has every metric on each line, and names the objective unless that is power. */
  private List<Metric> metrics(CsvTable.Line line) {
    boolean summary = line.cells().containsKey("mean_power_dbm");
    String objective = line.cells().getOrDefault("objective", summary ? Metric.POWER.name() : "");
    List<Metric> metrics =
        levelColumns.keySet().stream()
            .filter(metric -> !Cell.isMissing(level(line, metric)))
            .filter(
                metric ->
                    objective.isEmpty()
                        || Cell.same(objective, metric.isFormula() ? "formula" : metric.name()))
            .filter(
                metric ->
                    !metric.isFormula()
                        || Settings.FORMULAS.stream()
                            .allMatch(
                                it -> it.equals(metric.name()) || !line.cells().containsKey(it)))
            .toList();
    if (metrics.isEmpty()) {
      warn.accept(line.where() + ": the line has no result for its objective, and is left out");
    }
    return metrics;
  }

  private String level(CsvTable.Line line, Metric metric) {
    String cell = line.cells().getOrDefault(levelColumns.get(metric), "");
    return Cell.withoutUnit(cell, metric.unit().symbol());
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
    CsvTable.Line asked =
        new CsvTable.Line("report.overlay.where", Map.of(column, sides[1].strip()));
    String value = Settings.respelled(asked, fault -> {}).cells().getOrDefault(column, "");
    return line -> Cell.same(line.cells().getOrDefault(column, ""), value);
  }

  private ReferencePoint point(CsvTable.Line line, Metric metric) {
    String level = level(line, metric);
    if (!(Math.abs(Cell.number(level))
        <= (metric.unit().isFloating() ? Double.MAX_VALUE : MAX_LEVEL))) {
      throw new BadInputException(
          "%s: '%s' is no %s: write a plain number"
              .formatted(
                  line.where(),
                  level,
                  metric.isFormula()
                      ? "value of a formula"
                      : metric.name().replace('-', ' ') + " in " + metric.unit().symbol()));
    }
    String schemeName = line.cells().getOrDefault(Settings.SCHEME, "");
    Optional<SchemeChoice> scheme =
        SchemeChoice.ALL.stream().filter(ours -> Cell.same(schemeName, ours.name())).findAny();
    if (scheme.isEmpty()) {
      ColumnNames.nearest(schemeName, SchemeChoice.ALL.stream().map(SchemeChoice::name).toList())
          .map(
              meant ->
                  "%s: the scheme '%s' is drawn as a series of its own. If it means %s, call it so"
                      .formatted(line.where(), schemeName, meant))
          .ifPresent(warn);
    }
    String series =
        Stream.of(settings.name(), scheme.isPresent() ? "" : schemeName, seriesOf(line))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return new ReferencePoint(
        series, scheme.orElse(null), Settings.of(line, warn), metric, Cell.number(level));
  }

  private String seriesOf(CsvTable.Line line) {
    return settings.series().isEmpty()
        ? ""
        : line.cells().getOrDefault(column(settings.series(), "report.overlay.series"), "");
  }

  private String column(String given, String key) {
    String column = ColumnNames.of(given);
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
