package dev.starris.internal.optim;

import java.util.Arrays;

/** Sorts indices by a key. */
public final class Ranking {
  private Ranking() {}

  /** The index of the least key; the first of them in a tie. */
  public static int least(double[] keys) {
    int least = 0;
    for (int i = 1; i < keys.length; i++) {
      least = keys[i] < keys[least] ? i : least;
    }
    return least;
  }

  /** The first {@code count} indices, greatest key first. Keys equal as floats keep their order. */
  public static int[] descending(double[] keys, int count) {
    long[] packed = new long[count];
    for (int i = 0; i < count; i++) {
      int bits = Float.floatToIntBits((float) -keys[i]);
      packed[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | i;
    }
    Arrays.sort(packed);
    int[] order = new int[count];
    Arrays.setAll(order, i -> (int) packed[i]);
    return order;
  }
}
