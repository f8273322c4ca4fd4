package dev.starris.jobs.summary;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The values that one stretch of a file has for one block of a {@link PairGroup}. */
final class BlockPiece implements Serializable {
  private static final long serialVersionUID = 1;

  private final long key;
  private int[] slots = new int[4];
  private double[] values = new double[4];
  private int size;

  BlockPiece(long key) {
    this.key = key;
  }

  /** The same for all pieces of one block. */
  static long key(int group, int block) {
    return (long) group << Integer.SIZE | block;
  }

  long key() {
    return key;
  }

  int group() {
    return (int) (key >>> Integer.SIZE);
  }

  int block() {
    return (int) key;
  }

  void add(int slot, double value) {
    if (size == slots.length) {
      resize(2 * size);
    }
    slots[size] = slot;
    values[size++] = value;
  }

  /** Gives up the spare room, which would otherwise travel with it. */
  void trim() {
    resize(size);
  }

  /** A block's values by slot, in whole lines of this width. NaN stands where there is none. */
  static double[] join(List<BlockPiece> pieces, int width) {
    int last =
        pieces.stream().flatMapToInt(it -> Arrays.stream(it.slots, 0, it.size)).max().orElse(0);
    double[] block = new double[(last / width + 1) * width];
    Arrays.fill(block, Double.NaN);
    for (BlockPiece piece : pieces) {
      for (int i = 0; i < piece.size; i++) {
        block[piece.slots[i]] = piece.values[i];
      }
    }
    return block;
  }

  private void resize(int capacity) {
    slots = Arrays.copyOf(slots, capacity);
    values = Arrays.copyOf(values, capacity);
  }
}
