package dev.starris.jobs.summary;

import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.value.Numbers;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What the summary needs of one point's rows. Its size does not grow with their number. */
@SuppressWarnings("EnumOrdinal") // The counts by ordinal are never stored.
public final class PointStatistics {
  /** The classes that one of these is made of, for serializers that must know them. */
  public static final List<Class<?>> PARTS =
      List.of(PointStatistics.class, Moments.class, ExactSum.class, LevelHistogram.class);

  private static final double PROVEN_OPTIMAL_DB = 0.01;

  private final long[] statusCounts = new long[RowStatus.values().length];
  private final Moments power = new Moments();
  private final Moments unrefinedPower = new Moments();
  private final Moments lowerBound = new Moments();
  private final Moments gapDb = new Moments();
  private final LevelHistogram levels = new LevelHistogram();
  private long provenOptimal;

  /** Adds a row. Powers are in watts, and null where the row has none. */
  public void add(
      RowStatus status,
      @Nullable Double watts,
      @Nullable Double unrefined,
      @Nullable Double bound) {
    statusCounts[status.ordinal()]++;
    if (watts == null) {
      return;
    }
    power.add(watts);
    levels.add(Numbers.dbmOfWatts(watts));
    if (unrefined != null) {
      unrefinedPower.add(unrefined);
    }
    if (bound != null) {
      lowerBound.add(bound);
    }
    if (bound != null && bound > 0) {
      double gap = Numbers.dbmOfWatts(watts) - Numbers.dbmOfWatts(bound);
      gapDb.add(gap);
      provenOptimal += gap <= PROVEN_OPTIMAL_DB ? 1 : 0;
    }
  }

  /** Adds the other's rows to these, and returns this. */
  public PointStatistics merge(PointStatistics other) {
    for (int status = 0; status < statusCounts.length; status++) {
      statusCounts[status] += other.statusCounts[status];
    }
    power.addAll(other.power);
    unrefinedPower.addAll(other.unrefinedPower);
    lowerBound.addAll(other.lowerBound);
    gapDb.addAll(other.gapDb);
    levels.addAll(other.levels);
    provenOptimal += other.provenOptimal;
    return this;
  }

  public PointSummary summary() {
    Map<RowStatus, Long> counts = new EnumMap<>(RowStatus.class);
    for (RowStatus status : RowStatus.values()) {
      counts.put(status, statusCounts[status.ordinal()]);
    }
    Map<Measure, Double> figures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      figure(measure).stream()
          .filter(Double::isFinite)
          .forEach(value -> figures.put(measure, value));
    }
    boolean heavyTail =
        meanDbm(power).stream().anyMatch(mean -> HeavyTail.decidesMean(levels, mean));
    return new PointSummary(counts, figures, heavyTail);
  }

  private OptionalDouble figure(Measure measure) {
    return switch (measure) {
      case MEAN_POWER_DBM -> meanDbm(power);
      case CI_LOW_DBM -> intervalEnd(-1);
      case CI_HIGH_DBM -> intervalEnd(1);
      case P05_POWER_DBM -> levels.percentile(5);
      case P25_POWER_DBM -> levels.percentile(25);
      case P50_POWER_DBM -> levels.percentile(50);
      case P75_POWER_DBM -> levels.percentile(75);
      case P95_POWER_DBM -> levels.percentile(95);
      case MEAN_UNREFINED_POWER_DBM -> meanDbm(unrefinedPower);
      case MEAN_LOWER_BOUND_DBM -> meanDbm(lowerBound);
      case MEAN_GAP_DB -> gapDb.mean();
      case SHARE_PROVEN_OPTIMAL ->
          lowerBound.count() == 0
              ? OptionalDouble.empty()
              : OptionalDouble.of((double) provenOptimal / (double) power.count());
    };
  }

  private OptionalDouble intervalEnd(int side) {
    return power.halfWidth().stream()
        .map(halfWidth -> Numbers.dbmOfWatts(power.mean().orElseThrow() + side * halfWidth))
        .findFirst();
  }

  private static OptionalDouble meanDbm(Moments watts) {
    return watts.mean().stream().map(Numbers::dbmOfWatts).findFirst();
  }
}
