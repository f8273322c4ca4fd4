package dev.starris.jobs.summary;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Counts of levels in fixed bins of 0.01 dB. Unlike a sampling sketch, it ignores their order. */
final class LevelHistogram {
  private static final double BINS_PER_DB = 100;

  private final TreeMap<Integer, Long> counts = new TreeMap<>();

  void add(double levelDb) {
    counts.merge((int) Math.rint(levelDb * BINS_PER_DB), 1L, Long::sum);
  }

  void addAll(LevelHistogram other) {
    other.counts.forEach((bin, count) -> counts.merge(bin, count, Long::sum));
  }

  long count() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** At most so many levels, from the highest down. */
  DoubleStream largest(long limit) {
    DoubleStream.Builder levels = DoubleStream.builder();
    long left = limit;
    for (Map.Entry<Integer, Long> bin : counts.descendingMap().entrySet()) {
      for (long copies = bin.getValue(); copies > 0 && left > 0; copies--, left--) {
        levels.add(bin.getKey() / BINS_PER_DB);
      }
    }
    return levels.build();
  }

  /** Interpolates between the two nearest ranks, and is within half a bin of the exact value. */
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

  private double levelAt(long rank) {
    long seen = 0;
    for (Map.Entry<Integer, Long> bin : counts.entrySet()) {
      seen += bin.getValue();
      if (seen > rank) {
        return bin.getKey() / BINS_PER_DB;
      }
    }
    throw new IllegalArgumentException("no level has rank " + rank);
  }
}
