package dev.starris.jobs.metric;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A column of the rows that is summarised and plotted. A new one needs its own file and a place in
 * {@link #ALWAYS}. One that a point can optimise is a {@link Metric}.
 */
public interface Measure {
  Measure TARGETS_MET = new TargetsMet();

  /** Those that are summarised under any objective, in the order of their columns. */
  List<Measure> ALWAYS = List.of(Metric.POWER, Metric.SUM_RATE, Metric.MIN_RATE, TARGETS_MET);

  /** What is summarised at a point with this objective. */
  static List<Measure> under(Metric objective) {
    return Stream.concat(ALWAYS.stream(), Stream.of(objective)).distinct().toList();
  }

  /** As in file names, and in the objective that optimises it. */
  String name();

  /** Whatever the point. Readers see the summary's Label, which knows what the point adds. */
  String plainTitle();

  Unit unit();

  /** The column of the rows that holds its value. A true counts as 1, and a false as 0. */
  String valueColumn();

  /** The column of the summary, if the measure has this statistic. */
  Optional<String> summaryColumn(Statistic statistic);
}
