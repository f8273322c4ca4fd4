package dev.starris.jobs.summary;

import java.io.Serializable;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Counts how often each level occurs. Its caller rounds the levels, which keeps it small. Unlike a
 * sampling sketch, it does not depend on their order.
 */
final class Histogram implements Serializable {
  private static final long serialVersionUID = 1;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  // A hash table with linear probing, whose free places have the count 0. Every row passes through
  // here, and a map of boxed numbers would take several times the memory.
  private double[] levels = new double[2];
  private long[] counts = new long[2];
  private int used;

  void add(double level) {
    add(level + 0.0, 1); // The sum turns -0 into 0.
  }

  void addAll(Histogram other) {
    addAll(other.levels, other.counts);
  }

  long count() {
    return Arrays.stream(counts).sum();
  }

  /** At most so many levels, from the highest down. */
  DoubleStream largest(long limit) {
    DoubleStream.Builder largest = DoubleStream.builder();
    double[] sorted = sortedLevels();
    long left = limit;
    for (int bin = sorted.length - 1; bin >= 0; bin--) {
      for (long copies = countOf(sorted[bin]); copies > 0 && left > 0; copies--, left--) {
        largest.add(sorted[bin]);
      }
    }
    return largest.build();
  }

  /** Interpolates between the two nearest ranks. */
  OptionalDouble percentile(double percent) {
    if (used == 0) {
      return OptionalDouble.empty();
    }
    double[] sorted = sortedLevels();
    double rank = (double) (count() - 1) * percent / 100;
    double below = levelAt(sorted, (long) Math.floor(rank));
    double above = levelAt(sorted, (long) Math.ceil(rank));
    return OptionalDouble.of(below + (rank - Math.floor(rank)) * (above - below));
  }

  /** The number of different levels. */
  int size() {
    return used;
  }

  /** The counts of what the levels become. Those that become NaN are left out. */
  Histogram map(DoubleUnaryOperator change) {
    Histogram changed = new Histogram();
    for (double level : sortedLevels()) {
      double next = change.applyAsDouble(level);
      if (!Double.isNaN(next)) {
        changed.add(next + 0.0, countOf(level));
      }
    }
    return changed;
  }

  /** The mean of the levels, as they are rounded. */
  double mean() {
    return Arrays.stream(sortedLevels()).map(level -> level * (double) countOf(level)).sum()
        / (double) count();
  }

  Distribution distribution(int digits) {
    double[] sorted = sortedLevels();
    return new Distribution(
        sorted, Arrays.stream(sorted).mapToLong(this::countOf).toArray(), digits);
  }

  private double levelAt(double[] sorted, long rank) {
    long seen = 0;
    for (double level : sorted) {
      seen += countOf(level);
      if (seen > rank) {
        return level;
      }
    }
    throw new IllegalArgumentException("no level has rank " + rank);
  }

  private double[] sortedLevels() {
    return IntStream.range(0, levels.length)
        .filter(place -> counts[place] > 0)
        .mapToDouble(place -> levels[place])
        .sorted()
        .toArray();
  }

  private long countOf(double level) {
    return counts[placeOf(level)];
  }

  private void addAll(double[] moreLevels, long[] moreCounts) {
    for (int place = 0; place < moreLevels.length; place++) {
      if (moreCounts[place] > 0) {
        add(moreLevels[place], moreCounts[place]);
      }
    }
  }

  private void add(double level, long count) {
    int place = placeOf(level);
    used += counts[place] == 0 ? 1 : 0;
    levels[place] = level;
    counts[place] += count;
    if (4 * used > 3 * levels.length) {
      double[] oldLevels = levels;
      long[] oldCounts = counts;
      levels = new double[2 * oldLevels.length];
      counts = new long[levels.length];
      used = 0;
      addAll(oldLevels, oldCounts);
    }
  }

  /** Where the level stands, or else the free place for it. */
  private int placeOf(double level) {
    long bits = Double.doubleToLongBits(level);
    int mask = levels.length - 1;
    int place = (int) (((bits ^ (bits >>> Integer.SIZE)) * GOLDEN_RATIO) >>> Integer.SIZE) & mask;
    while (counts[place] > 0 && Double.doubleToLongBits(levels[place]) != bits) {
      place = (place + 1) & mask;
    }
    return place;
  }
}
