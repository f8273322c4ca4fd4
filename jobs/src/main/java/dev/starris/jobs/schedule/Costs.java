package dev.starris.jobs.schedule;

import java.util.HashMap;
import java.util.Map;

/** The measured time of a row, for each point. */
final class Costs {
  private final Map<String, Average> byPoint = new HashMap<>();
  private final Average overall = new Average();
  private long rowsMeasured;
  private long tasksMeasured;
  private double secondsMeasured;

  /** The more slots there are, the more tasks are averaged, so that one slow task weighs little. */
  void record(Receipt receipt, int slots) {
    double memory = 1 - 1 / Math.max(4, slots / 8.0);
    double seconds = 0;
    for (Receipt.PointTime time : receipt.times()) {
      byPoint
          .computeIfAbsent(time.point(), point -> new Average())
          .add(memory, time.seconds(), time.to() - time.from());
      seconds += time.seconds();
    }
    overall.add(memory, seconds, receipt.file().rows());
    rowsMeasured += receipt.file().rows();
    tasksMeasured++;
    secondsMeasured += seconds;
  }

  long tasksMeasured() {
    return tasksMeasured;
  }

  double secondsMeasured() {
    return secondsMeasured;
  }

  long rowsMeasured() {
    return rowsMeasured;
  }

  boolean isMeasured(String point) {
    return byPoint.containsKey(point);
  }

  /** A point that has not run yet is taken to be like the others. */
  double secondsPerRow(String point) {
    return byPoint.getOrDefault(point, overall).secondsPerRow();
  }

  /** Forgets old tasks gradually: the first ones ran before the JIT had compiled the solver. */
  private static final class Average {
    private static final double MIN_SECONDS = 1e-7;

    private double seconds;
    private double rows;

    void add(double memory, double moreSeconds, long moreRows) {
      seconds = memory * seconds + moreSeconds;
      rows = memory * rows + (double) moreRows;
    }

    double secondsPerRow() {
      return rows == 0 ? MIN_SECONDS : Math.max(MIN_SECONDS, seconds / rows);
    }
  }
}
