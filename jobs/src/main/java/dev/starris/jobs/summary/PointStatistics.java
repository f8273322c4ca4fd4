package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.row.RowStatus;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the summary needs of one point's rows. Its size does not grow with their number, and it is
 * the same in whatever order and parts they are added.
 */
@SuppressWarnings("EnumOrdinal") // The counts by ordinal are never stored.
public final class PointStatistics implements Tally {
  private static final long serialVersionUID = 1;

  /** The classes that one of these is made of, for serializers that must know them. */
  public static final List<Class<?>> PARTS =
      List.of(
          PointStatistics.class,
          MetricStatistics.class,
          Mean.class,
          Moments.class,
          ExactSum.class,
          Reasons.class,
          Histogram.class,
          DigitHistogram.class,
          Distribution.class,
          WorkStatistics.class,
          TraceStatistics.class,
          TraceStatistics.Sums.class);

  // Metrics go by their names here, because this object travels between machines.
  private final String objective;
  private final HashMap<String, MetricStatistics> byMetric = new HashMap<>();
  private final long[] statusCounts = new long[RowStatus.values().length];
  private final Reasons reasons = new Reasons();

  /** Null unless the folder has designers. */
  private @Nullable WorkStatistics work;

  /** Those of the objective, looked up once for all rows. */
  private transient @Nullable List<Measure> measures;

  private transient MetricStatistics @Nullable [] inOrder;

  public PointStatistics(Metric objective) {
    this.objective = objective.name();
  }

  /** About the memory for so many rows and points. Histograms grow with the rows, up to a limit. */
  static long bytes(long rows, long points) {
    return 4_000 * points + Math.min(200 * rows, 1_000_000 * points);
  }

  /** Adds a row, which gives its number in a column, or null. */
  public void add(RowStatus status, Function<String, @Nullable Double> row) {
    statusCounts[status.ordinal()]++;
    List<Measure> all = measures();
    if (inOrder == null) {
      inOrder = all.stream().map(this::of).toArray(MetricStatistics[]::new);
    }
    for (int place = 0; place < inOrder.length; place++) {
      Measure measure = all.get(place);
      Double value = row.apply(measure.valueColumn());
      if (value == null || !Double.isFinite(value)) {
        continue;
      }
      MetricStatistics statistics = inOrder[place];
      statistics.add(measure.unit(), value);
      if (measure instanceof Metric metric && metric.name().equals(objective)) {
        Double unrefined = metric.unrefinedColumn().map(row).orElse(null);
        statistics.addAsObjective(metric, value, unrefined, row.apply(metric.boundColumn()));
      }
    }
  }

  WorkStatistics work() {
    if (work == null) {
      work = new WorkStatistics();
    }
    return work;
  }

  /** Counts the message of a row that was added without a design. */
  public void addReason(RowStatus status, String message) {
    reasons.add(Reason.of(status, message));
  }

  @Override
  public PointStatistics merge(Tally tally) {
    PointStatistics other = (PointStatistics) tally;
    for (int status = 0; status < statusCounts.length; status++) {
      statusCounts[status] += other.statusCounts[status];
    }
    measures().forEach(measure -> of(measure).addAll(other.of(measure)));
    other.reasons.all().forEach(reasons::add);
    if (other.work != null) {
      work().addAll(other.work);
    }
    return this;
  }

  public PointSummary summary() {
    Map<RowStatus, Long> counts = new EnumMap<>(RowStatus.class);
    for (RowStatus status : RowStatus.values()) {
      counts.put(status, statusCounts[status.ordinal()]);
    }
    Map<String, Double> figures = new HashMap<>();
    BiConsumer<Measure, MetricStatistics> addFigures =
        (measure, statistics) -> {
          for (Statistic statistic : Statistic.values()) {
            double value = statistics.get(statistic, measure.unit()).orElse(Double.NaN);
            if (Double.isFinite(value)) {
              measure.summaryColumn(statistic).ifPresent(column -> figures.put(column, value));
            }
          }
        };
    measures().forEach(measure -> addFigures.accept(measure, of(measure)));
    if (work != null) {
      work.forEachMeasure(addFigures);
    }
    Metric metric = Metric.named(objective);
    MetricStatistics optimised = of(metric);
    long designs =
        statusCounts[RowStatus.SOLVED.ordinal()]
            + statusCounts[RowStatus.ITERATION_LIMIT.ordinal()];
    return new PointSummary(
        objective,
        counts,
        figures,
        optimised.hasHeavyTail(metric.unit()),
        optimised.spread(),
        optimised.distribution(),
        reasons.all(),
        designs - optimised.count(),
        work == null ? Work.NONE : work.summary(metric.unit()));
  }

  private List<Measure> measures() {
    if (measures == null) {
      measures = Measure.under(Metric.named(objective));
    }
    return measures;
  }

  private MetricStatistics of(Measure measure) {
    return byMetric.computeIfAbsent(measure.name(), first -> new MetricStatistics(measure));
  }
}
