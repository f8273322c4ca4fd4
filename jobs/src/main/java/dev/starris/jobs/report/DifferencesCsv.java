package dev.starris.jobs.report;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.value.Words;
import dev.starris.jobs.summary.Csv;
import dev.starris.jobs.summary.Summary;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A line for each two schemes of a scenario. Its only text is the fixed words of study keys. */
final class DifferencesCsv {
  private static final String MEASURES =
      "pairs,difference_db,ci_low_db,ci_high_db,lower,higher,heavy_tail";

  private DifferencesCsv() {}

  static String of(Summary summary, List<Comparison> comparisons) {
    List<String> columns =
        summary.pointColumns().stream().filter(name -> !name.equals("scheme")).toList();
    List<Axis> axes = columns.stream().map(Axis::named).toList();
    Findings findings = new Findings(summary);
    StringBuilder csv = new StringBuilder("scheme,reference,");
    csv.append(String.join(",", columns)).append(',').append(MEASURES).append('\n');
    for (Comparison comparison : comparisons) {
      comparison.pairs().forEach(pair -> csv.append(line(pair, axes, findings)).append('\n'));
    }
    return csv.toString();
  }

  private static String line(Comparison.Pair pair, List<Axis> axes, Findings findings) {
    List<String> cells = new ArrayList<>(List.of(scheme(pair.point()), scheme(pair.reference())));
    axes.forEach(axis -> cells.add(Csv.pointCell(pair.point().cells().get(axis.index()))));
    PairedDifference difference = pair.difference();
    OptionalDouble halfWidth = difference.halfWidth();
    cells.add(Long.toString(difference.pairs()));
    cells.add(decibels(difference.decibels()));
    for (int side : new int[] {-1, 1}) {
      cells.add(
          halfWidth.isEmpty()
              ? ""
              : decibels(difference.decibels() + side * halfWidth.getAsDouble()));
    }
    cells.add(Long.toString(difference.lower()));
    cells.add(Long.toString(difference.higher()));
    cells.add(
        Boolean.toString(
            findings.of(pair.point()).heavyTail() || findings.of(pair.reference()).heavyTail()));
    return String.join(",", cells);
  }

  private static String scheme(Point point) {
    return Words.name(Scenario.scheme(point));
  }

  private static String decibels(double value) {
    return BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_EVEN).toPlainString();
  }
}
