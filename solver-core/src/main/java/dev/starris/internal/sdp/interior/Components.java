package dev.starris.internal.sdp.interior;

import java.util.Arrays;

/**
 * The groups of indices that entries join. No datum links two groups, so each is a block of its
 * own, however the blocks were declared. A group is named by its least index.
 */
final class Components {
  /** By index: its group. */
  final int[] group;

  /** By index: its place in its group. */
  final int[] place;

  /** By group: the number of its indices; 0 for an index that no entry uses. */
  final int[] size;

  final boolean[] complex;

  Components(EntryList entries) {
    int indices = entries.rightSideIndex + 1;
    group = new int[indices];
    Arrays.setAll(group, i -> i);
    boolean[] used = new boolean[indices];
    for (int e = 0; e < entries.count; e++) {
      int first = root(entries.firsts[e]);
      int second = root(entries.seconds[e]);
      group[Math.max(first, second)] = Math.min(first, second);
      used[entries.firsts[e]] = true;
      used[entries.seconds[e]] = true;
    }
    place = new int[indices];
    size = new int[indices];
    for (int i = 0; i < indices; i++) {
      group[i] = root(i);
      place[i] = used[i] ? size[group[i]]++ : 0;
    }
    complex = new boolean[indices];
    for (int e = 0; e < entries.count; e++) {
      complex[group[entries.firsts[e]]] |= entries.im[e] != 0;
    }
  }

  private int root(int index) {
    int i = index;
    while (group[i] != i) {
      group[i] = group[group[i]];
      i = group[i];
    }
    return i;
  }
}
