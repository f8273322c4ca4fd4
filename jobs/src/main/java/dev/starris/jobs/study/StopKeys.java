package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.wholeLong;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.study.value.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** When a point may end before it has all its realizations. */
final class StopKeys {
  /**
   * Half the width of an interval, in the unit of a metric's differences or as a share of its mean.
   */
  record HalfWidth(double size, Unit unit) {}

  private static final ValueType<Double> DECIBELS = Numbers.decibels(1e-4, 100);
  private static final ValueType<Double> RATE = Numbers.rate(1e-6, 100);

  private static final ValueType<Double> PERCENT = Numbers.real(1e-6, 100);
  private static final ValueType<Double> ANY_SIZE = Numbers.real(1e-100, 1e100);
  private static final ValueType<HalfWidth> HALF_WIDTH =
      new ValueType<>(
          DECIBELS.description()
              + ", or "
              + RATE.description()
              + ", or a percentage, or a number in another objective's unit",
          Double.class,
          ValueType.Notation.DECIMAL,
          StopKeys::parse,
          StopKeys::render,
          HalfWidth::size);

  static final Key<HalfWidth> INTERVAL =
      Key.freeList("stop.interval", HALF_WIDTH.or("off", new HalfWidth(0, Unit.DBM), null), "off");
  static final Key<Long> MIN_REALIZATIONS =
      Key.free("stop.min-realizations", wholeLong(2, RunKeys.MAX_REALIZATIONS), "30")
          .when(values -> !values.isDefault(INTERVAL));

  static final List<Key<?>> ALL = List.of(INTERVAL, MIN_REALIZATIONS);

  private StopKeys() {}

  /** Refuses a rule that would leave some of these points to take all their realizations. */
  static Optional<StopRule> rule(Draft draft, List<Point> points) {
    Values values = draft.values();
    if (values.isDefault(INTERVAL)) {
      return Optional.empty();
    }
    Map<Unit, Double> halfWidths = new HashMap<>();
    for (HalfWidth width : values.all(INTERVAL)) {
      if (width.size == 0 || halfWidths.put(width.unit, width.size) != null) {
        throw draft.refusal(
            "stop.interval cannot be swept: give off, or at most one value in each unit",
            List.of(INTERVAL));
      }
    }
    for (Metric metric : points.stream().map(Point::metric).distinct().toList()) {
      if (!halfWidths.containsKey(metric.unit()) && !halfWidths.containsKey(Unit.SHARE)) {
        String symbol = metric.unit().differenceSymbol();
        throw draft.refusal(
            ("stop.interval needs a %s for the objective %s, or a share of the mean such as 1%%. A study with several"
                    + " objectives takes a list, as in [0.05 dB, 0.01 bit/s/Hz]")
                .formatted(
                    symbol.isEmpty() ? "plain number" : "value in " + symbol,
                    metric.isFormula() ? "formula" : metric.name()),
            List.of(INTERVAL));
      }
    }
    long least = Math.min(values.get(MIN_REALIZATIONS), values.get(RunKeys.REALIZATIONS));
    return Optional.of(new StopRule(halfWidths, least));
  }

  private static String render(HalfWidth width) {
    String symbol = width.unit.equals(Unit.SHARE) ? "%" : " " + width.unit.differenceSymbol();
    return (Numbers.plain(width.size) + symbol).strip();
  }

  private static HalfWidth parse(String typed) {
    String text = typed.strip();
    if (text.endsWith("%")) {
      return new HalfWidth(PERCENT.parse().apply(text.substring(0, text.length() - 1)), Unit.SHARE);
    }
    for (Unit unit : Metric.ALL.stream().map(Metric::unit).filter(Unit::isFloating).toList()) {
      Matcher number =
          Pattern.compile("(?i)(.*[\\d.])\\h*" + Pattern.quote(unit.symbol())).matcher(text);
      if (number.matches()) {
        return new HalfWidth(ANY_SIZE.parse().apply(number.group(1)), unit);
      }
    }
    if (text.matches("(?is).*hz.*")) {
      return new HalfWidth(RATE.parse().apply(text), Unit.BITS_PER_HERTZ);
    }
    try {
      return new HalfWidth(DECIBELS.parse().apply(text), Unit.DBM);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(e.getMessage() + " (for a rate, in bit/s/Hz)", e);
    }
  }
}
