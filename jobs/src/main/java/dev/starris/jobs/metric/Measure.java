package dev.starris.jobs.metric;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A column of the rows that is summarised and plotted. A new one needs its own file and a place in
 * {@link #SUMMARISED}. One that a point can optimise is a {@link Metric}.
 */
public interface Measure {
  Measure TARGETS_MET = new TargetsMet();

  /** In the order of their columns in the summary. */
  List<Measure> SUMMARISED = Stream.concat(Metric.ALL.stream(), Stream.of(TARGETS_MET)).toList();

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
