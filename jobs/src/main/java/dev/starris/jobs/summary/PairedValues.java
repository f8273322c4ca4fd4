package dev.starris.jobs.summary;

import java.util.Arrays;

/** The values found so far for one block of a {@link PairGroup}, each with its slot there. */
public final class PairedValues implements Tally {
  private static final long serialVersionUID = 1;

  /** A slot and a value, and the spare room of a growing array. */
  static final int BYTES_PER_VALUE = 16;

  private final int group;
  private final int block;
  private int[] slots = new int[4];
  private double[] values = new double[4];
  private int size;

  PairedValues(int group, int block) {
    this.group = group;
    this.block = block;
  }

  /** No point's id has a slash. */
  String key() {
    return group + "/" + block;
  }

  int group() {
    return group;
  }

  void add(int slot, double value) {
    if (size == slots.length) {
      resize(2 * size);
    }
    slots[size] = slot;
    values[size++] = value;
  }

  @Override
  public PairedValues merge(Tally other) {
    PairedValues more = (PairedValues) other;
    resize(size + more.size);
    System.arraycopy(more.slots, 0, slots, size, more.size);
    System.arraycopy(more.values, 0, values, size, more.size);
    size += more.size;
    return this;
  }

  /** Gives up the spare room, which would otherwise travel with it. */
  PairedValues trimmed() {
    resize(size);
    return this;
  }

  /** The values by their slots, in whole lines of this width. NaN stands where there is none. */
  double[] inLines(int width) {
    int last = Arrays.stream(slots, 0, size).max().orElse(0);
    double[] lines = new double[(last / width + 1) * width];
    Arrays.fill(lines, Double.NaN);
    for (int i = 0; i < size; i++) {
      lines[slots[i]] = values[i];
    }
    return lines;
  }

  private void resize(int capacity) {
    slots = Arrays.copyOf(slots, capacity);
    values = Arrays.copyOf(values, capacity);
  }
}
