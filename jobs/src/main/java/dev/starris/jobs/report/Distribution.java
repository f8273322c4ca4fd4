package dev.starris.jobs.report;

import dev.starris.jobs.study.value.Numbers;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A point's powers, each rounded up to a multiple of 0.1 dBm. The share above a budget on that grid
 * is therefore exact.
 */
final class Distribution {
  static final int BINS_PER_DB = 10;

  private static final int SPARE_BINS = 16;

  private int first;
  private int[] counts = new int[0];

  void add(double watts) {
    int bin = (int) Math.ceil(BINS_PER_DB * Numbers.dbmOfWatts(watts));
    if (counts.length == 0) {
      first = bin;
    }
    if (bin < first) {
      int[] wider = new int[counts.length + first - bin + SPARE_BINS];
      System.arraycopy(counts, 0, wider, wider.length - counts.length, counts.length);
      first = bin - SPARE_BINS;
      counts = wider;
    } else if (bin - first >= counts.length) {
      counts = Arrays.copyOf(counts, bin - first + SPARE_BINS);
    }
    counts[bin - first]++;
  }

  /**
   * For each bin that is not empty: its distance from the last such bin, or from 0, and its count.
   */
  int[] runs() {
    IntStream.Builder runs = IntStream.builder();
    int previous = 0;
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        runs.add(first + i - previous).add(counts[i]);
        previous = first + i;
      }
    }
    return runs.build().toArray();
  }
}
