package dev.starris.jobs.report;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.Csv;
import dev.starris.jobs.summary.Label;
import dev.starris.jobs.summary.PairedDifference;
import dev.starris.jobs.summary.Summary;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A line for each two curves of a scenario. */
final class DifferencesCsv {
  private final Findings findings;
  private final List<Axis> ofCurve = new ArrayList<>();
  private final List<Axis> ofScenario = new ArrayList<>();
  private final List<Unit> units;

  private DifferencesCsv(Summary summary, Findings findings, ColumnRoles roles) {
    this.findings = findings;
    for (String column : summary.pointColumns()) {
      (roles.compares(column) ? ofCurve : ofScenario).add(Axis.named(column));
    }
    units =
        Metric.ALL.stream()
            .map(Metric::unit)
            .distinct()
            .filter(
                unit ->
                    summary.lines().stream()
                        .anyMatch(it -> it.point().metric().unit().equals(unit)))
            .toList();
  }

  static String of(
      Summary summary, Findings findings, ColumnRoles roles, List<Comparison> comparisons) {
    DifferencesCsv table = new DifferencesCsv(summary, findings, roles);
    StringBuilder csv = new StringBuilder(table.header()).append('\n');
    for (Comparison comparison : comparisons) {
      for (Comparison.Pair pair : comparison.pairs()) {
        csv.append(table.line(comparison.scenario(), pair)).append('\n');
      }
    }
    return csv.toString();
  }

  private String header() {
    List<String> names = new ArrayList<>();
    for (Axis axis : ofCurve) {
      names.add(axis.column());
      names.add(axis.column().equals("scheme") ? "reference" : "reference_" + axis.column());
    }
    ofScenario.forEach(axis -> names.add(axis.column()));
    names.add("pairs");
    for (Unit unit : units) {
      names.add("difference_%s,ci_low_%1$s,ci_high_%1$s".formatted(unit.differenceSuffix()));
    }
    return String.join(",", names)
        + ",lower,higher,heavy_tail,left_out,reference_left_out,weighted";
  }

  private String line(Scenario scenario, Comparison.Pair pair) {
    List<String> cells = new ArrayList<>();
    for (Axis axis : ofCurve) {
      cells.addAll(List.of(cell(pair.point(), axis), cell(pair.reference(), axis)));
    }
    ofScenario.forEach(axis -> cells.add(cell(scenario.lead(), axis)));
    PairedDifference difference = pair.difference();
    cells.add(Long.toString(difference.pairs()));
    for (Unit unit : units) {
      double value =
          unit.equals(scenario.lead().metric().unit()) ? difference.in(unit) : Double.NaN;
      double halfWidth = difference.halfWidth(unit).orElse(Double.NaN);
      DoubleStream.of(value, value - halfWidth, value + halfWidth)
          .forEach(level -> cells.add(text(level, unit)));
    }
    cells.add(Long.toString(difference.lower()));
    cells.add(Long.toString(difference.higher()));
    cells.add(
        Boolean.toString(
            findings.of(pair.point()).heavyTail() || findings.of(pair.reference()).heavyTail()));
    for (Point point : List.of(pair.point(), pair.reference())) {
      cells.add(Long.toString(findings.of(point).leftOut(point.metric())));
    }
    cells.add(Boolean.toString(Label.isWeighted(pair.point())));
    return String.join(",", cells);
  }

  private static String cell(Point point, Axis axis) {
    return Csv.pointCell(point.cell(axis.source()));
  }

  private static String text(double value, Unit unit) {
    return unit.isFloating() || !Double.isFinite(value)
        ? Csv.figure(value)
        : BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_EVEN).toPlainString();
  }
}
