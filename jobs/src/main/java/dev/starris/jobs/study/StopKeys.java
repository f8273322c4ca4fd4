package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.wholeLong;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.study.value.ValueType;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** When a point may end before it has all its realizations. */
final class StopKeys {
  /** Half the width of an interval, in the unit of a metric's differences. */
  record HalfWidth(double size, Unit unit) {}

  private static final ValueType<Double> DECIBELS = Numbers.decibels(1e-4, 100);
  private static final ValueType<Double> RATE = Numbers.rate(1e-6, 100);

  private static final ValueType<HalfWidth> HALF_WIDTH =
      new ValueType<>(
          DECIBELS.description() + ", or " + RATE.description(),
          Double.class,
          ValueType.Notation.DECIMAL,
          StopKeys::parse,
          width -> Numbers.plain(width.size) + " " + width.unit.differenceSymbol(),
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
    Map<Unit, Double> halfWidths = new EnumMap<>(Unit.class);
    for (HalfWidth width : values.all(INTERVAL)) {
      if (width.size == 0 || halfWidths.put(width.unit, width.size) != null) {
        throw draft.refusal(
            "stop.interval cannot be swept: give off, or at most one value in each unit",
            List.of(INTERVAL));
      }
    }
    for (Metric metric : points.stream().map(Point::metric).distinct().toList()) {
      if (!halfWidths.containsKey(metric.unit())) {
        throw draft.refusal(
            ("stop.interval needs a value in %s for the objective %s. A study with several"
                    + " objectives takes a list, as in [0.05 dB, 0.01 bit/s/Hz]")
                .formatted(metric.unit().differenceSymbol(), metric.name()),
            List.of(INTERVAL));
      }
    }
    long least = Math.min(values.get(MIN_REALIZATIONS), values.get(RunKeys.REALIZATIONS));
    return Optional.of(new StopRule(halfWidths, least));
  }

  private static HalfWidth parse(String text) {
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
