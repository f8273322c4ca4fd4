package dev.starris.jobs.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Counts how often each level occurs. Its caller rounds the levels, which keeps it small. Unlike a
 * sampling sketch, it does not depend on their order.
 */
final class Histogram {
  private final TreeMap<Double, Long> counts = new TreeMap<>();

  void add(double level) {
    counts.merge(level + 0.0, 1L, Long::sum); // The sum turns -0 into 0.
  }

  void addAll(Histogram other) {
    other.counts.forEach((level, count) -> counts.merge(level, count, Long::sum));
  }

  long count() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** At most so many levels, from the highest down. */
  DoubleStream largest(long limit) {
    DoubleStream.Builder levels = DoubleStream.builder();
    long left = limit;
    for (Map.Entry<Double, Long> bin : counts.descendingMap().entrySet()) {
      for (long copies = bin.getValue(); copies > 0 && left > 0; copies--, left--) {
        levels.add(bin.getKey());
      }
    }
    return levels.build();
  }

  /** Interpolates between the two nearest ranks. */
  OptionalDouble percentile(double percent) {
    long total = count();
    if (total == 0) {
      return OptionalDouble.empty();
    }
    double rank = (double) (total - 1) * percent / 100;
    double below = levelAt((long) Math.floor(rank));
    double above = levelAt((long) Math.ceil(rank));
    return OptionalDouble.of(below + (rank - Math.floor(rank)) * (above - below));
  }

  /** For whole levels: each one's distance from the one before it, or from 0, and its count. */
  List<Long> runs() {
    List<Long> runs = new ArrayList<>();
    long previous = 0;
    for (Map.Entry<Double, Long> bin : counts.entrySet()) {
      long level = bin.getKey().longValue();
      runs.add(level - previous);
      runs.add(bin.getValue());
      previous = level;
    }
    return runs;
  }

  private double levelAt(long rank) {
    long seen = 0;
    for (Map.Entry<Double, Long> bin : counts.entrySet()) {
      seen += bin.getValue();
      if (seen > rank) {
        return bin.getKey();
      }
    }
    throw new IllegalArgumentException("no level has rank " + rank);
  }
}
