package dev.starris.jobs.report;

import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.value.Words;
import dev.starris.jobs.summary.Csv;
import dev.starris.jobs.summary.PairedDifference;
import dev.starris.jobs.summary.Summary;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A line for each two schemes of a scenario. Its only text is the fixed words of study keys. */
final class DifferencesCsv {

  private DifferencesCsv() {}

  static String of(Summary summary, List<Comparison> comparisons) {
    List<String> columns =
        summary.pointColumns().stream().filter(name -> !name.equals("scheme")).toList();
    List<Axis> axes = columns.stream().map(Axis::named).toList();
    List<Unit> units =
        summary.lines().stream()
            .map(line -> line.point().metric().unit())
            .distinct()
            .sorted()
            .toList();
    Findings findings = new Findings(summary);
    StringBuilder csv = new StringBuilder("scheme,reference,");
    csv.append(String.join(",", columns)).append(",pairs");
    for (Unit unit : units) {
      csv.append(",difference_%s,ci_low_%1$s,ci_high_%1$s".formatted(unit.differenceSuffix()));
    }
    csv.append(",lower,higher,heavy_tail\n");
    for (Comparison comparison : comparisons) {
      comparison
          .pairs()
          .forEach(pair -> csv.append(line(pair, axes, units, findings)).append('\n'));
    }
    return csv.toString();
  }

  private static String line(
      Comparison.Pair pair, List<Axis> axes, List<Unit> units, Findings findings) {
    List<String> cells = new ArrayList<>(List.of(scheme(pair.point()), scheme(pair.reference())));
    axes.forEach(axis -> cells.add(Csv.pointCell(pair.point().cells().get(axis.index()))));
    PairedDifference difference = pair.difference();

    cells.add(Long.toString(difference.pairs()));
    for (Unit unit : units) {
      double value = unit.equals(pair.point().metric().unit()) ? difference.in(unit) : Double.NaN;
      double halfWidth = difference.halfWidth(unit).orElse(Double.NaN);
      cells.addAll(List.of(text(value), text(value - halfWidth), text(value + halfWidth)));
    }
    cells.add(Long.toString(difference.lower()));
    cells.add(Long.toString(difference.higher()));
    cells.add(
        Boolean.toString(
            findings.of(pair.point()).heavyTail() || findings.of(pair.reference()).heavyTail()));
    return String.join(",", cells);
  }

  private static String scheme(Point point) {
    return Words.name(Curve.of(point).scheme());
  }

  private static String text(double value) {
    return Double.isNaN(value)
        ? ""
        : BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_EVEN).toPlainString();
  }
}
