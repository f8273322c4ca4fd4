package dev.starris.jobs.cli;

import static dev.starris.jobs.cli.PointListing.ABSENT;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowRates;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.study.value.Words;
import dev.starris.jobs.summary.Label;
import dev.starris.model.Access;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Objective;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of {@code solve}'s table that shows what a row achieved.
 *
 * @param width the room that its texts need, where that may be more than its title's
 */
record OutcomeCell(String title, int width, Function<ResultRow, String> text) {
  private static final int RATE_WIDTH = "10.000 ".length();
  private static final int FLOATING_DIGITS = 6;

  /** The columns that mean something for these points. */
  static List<OutcomeCell> shownFor(List<Point> points) {
    List<Demand> demands = points.stream().map(Point::demand).toList();
    int users = demands.stream().mapToInt(Demand::users).max().orElseThrow();
    List<OutcomeCell> cells = new ArrayList<>();
    int statusWidth = Words.name(RowStatus.ITERATION_LIMIT).length();
    cells.add(new OutcomeCell("status", statusWidth, row -> Words.name(row.status())));
    cells.add(power("power_dbm", ResultRow::powerWatts));
    if (demands.stream().anyMatch(demand -> demand.objective() == Objective.POWER)) {
      cells.add(power("alg_1_3_dbm", ResultRow::unrefinedPowerWatts));
      cells.add(power("bound_dbm", ResultRow::lowerBoundWatts));
      cells.add(new OutcomeCell("sdp_solves", 0, row -> String.valueOf(row.sdpSolves())));
    }
    boolean byRate = demands.stream().anyMatch(demand -> demand.objective() != Objective.POWER);
    if (byRate) {
      points.stream().map(OutcomeCell::sumLabel).distinct().forEach(it -> cells.add(sumRate(it)));
      cells.add(rates("min_rate", 0, rates -> decimals(rates.min())));
    }
    points.stream()
        .map(Point::metric)
        .filter(metric -> !metric.equals(Metric.POWER))
        .flatMap(OutcomeCell::ofObjective)
        .forEach(
            cell -> {
              if (cells.stream().noneMatch(it -> it.title.equals(cell.title))) {
                cells.add(cell);
              }
            });
    boolean mayMiss = !Point.achieved(points.stream()).isEmpty();
    if (mayMiss) {
      cells.add(
          new OutcomeCell("targets_met", 0, row -> Objects.toString(row.targetsMet(), ABSENT)));
    }
    if (byRate || mayMiss) {
      cells.add(rates("rates", users * RATE_WIDTH, OutcomeCell::eachRate));
    }
    if (demands.stream().anyMatch(demand -> demand.access() == Access.NOMA)) {
      cells.add(new OutcomeCell("decoding_order", 3 * users, OutcomeCell::decodingOrder));
    }
    if (demands.stream().anyMatch(demand -> demand.access() == Access.RSMA)) {
      cells.add(perUser("common_rates", users, Design::commonRates, OutcomeCell::decimals));
    }
    if (demands.stream().anyMatch(demand -> demand.signals().uplink())) {
      cells.add(perUser("user_powers_dbm", users, Design::userPowersWatts, OutcomeCell::dbm));
    }
    demands.stream()
        .flatMap(demand -> demand.aim().unknowns().stream())
        .distinct()
        .forEach(
            unknown ->
                cells.add(
                    perUser(
                        unknown.name(),
                        unknown.perUser() ? users : 1,
                        design -> design.unknowns().getOrDefault(unknown.name(), new double[0]),
                        Unit.OF_FORMULA::text)));
    cells.add(new OutcomeCell("milliseconds", 0, row -> decimals(1e3 * row.solveSeconds())));
    return cells;
  }

  /** Its value, unless every row shows that anyway, and its bound. */
  private static Stream<OutcomeCell> ofObjective(Metric metric) {
    OutcomeCell bound = level(metric, metric.boundColumn());
    return Measure.ALWAYS.contains(metric)
        ? Stream.of(bound)
        : Stream.of(level(metric, metric.valueColumn()), bound);
  }

  /** Objectives may share a column, so each row's own says how its number is shown. */
  private static OutcomeCell level(Metric metric, String name) {
    Column column =
        Columns.RATES.stream().filter(it -> it.name().equals(name)).findAny().orElseThrow();
    boolean inDbm = metric.unit().isLogarithmic();
    return new OutcomeCell(
        inDbm ? name.replaceFirst("(_w)?$", "_dbm") : name,
        0,
        row -> {
          Unit unit = row.point().metric().unit();
          if (!(column.valueIn(row) instanceof Double value) || unit.isLogarithmic() != inDbm) {
            return ABSENT;
          }
          return inDbm
              ? dbm(value)
              : unit.isFloating() ? unit.text(value, FLOATING_DIGITS) : decimals(value);
        });
  }

  private static OutcomeCell perUser(
      String title, int users, Function<Design, double[]> values, DoubleFunction<String> text) {
    return new OutcomeCell(
        title,
        users * RATE_WIDTH + 1,
        row -> {
          double[] found = row.design() == null ? new double[0] : values.apply(row.design());
          return found.length == 0
              ? ABSENT
              : DoubleStream.of(found).mapToObj(text).collect(Collectors.joining(","));
        });
  }

  private static Label sumLabel(Point point) {
    return Label.of(Metric.SUM_RATE, point);
  }

  /** Weighted and plain sums cannot be compared, so each kind has a column. */
  private static OutcomeCell sumRate(Label label) {
    OutcomeCell any = rates(label.columnTitle(), 0, rates -> decimals(rates.sum()));
    return new OutcomeCell(
        any.title, 0, row -> sumLabel(row.point()).equals(label) ? any.text.apply(row) : ABSENT);
  }

  private static OutcomeCell power(String title, Function<ResultRow, @Nullable Double> watts) {
    return new OutcomeCell(title, 0, row -> dbm(watts.apply(row)));
  }

  private static OutcomeCell rates(String title, int width, Function<RowRates, String> text) {
    return new OutcomeCell(
        title, width, row -> row.rates() == null ? ABSENT : text.apply(row.rates()));
  }

  private static String eachRate(RowRates rates) {
    return rates.perUser().stream().map(OutcomeCell::decimals).collect(Collectors.joining(","));
  }

  private static String decodingOrder(ResultRow row) {
    int[] order = row.design() == null ? new int[0] : row.design().decodingOrder();
    return order.length == 0
        ? ABSENT
        : IntStream.of(order).mapToObj(String::valueOf).collect(Collectors.joining(","));
  }

  private static String dbm(@Nullable Double watts) {
    return watts == null || watts <= 0 ? ABSENT : decimals(Numbers.dbmOfWatts(watts));
  }

  /** Three of them. String.format would take longer than a row of the direct method. */
  private static String decimals(@Nullable Double value) {
    return value == null ? ABSENT : BigDecimal.valueOf(Math.round(1e3 * value), 3).toPlainString();
  }
}
