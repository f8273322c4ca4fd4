package dev.starris.jobs.summary;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Points that pairs link, directly or through others. Their values are brought together in blocks
 * of consecutive realizations, and a block is all that must be in memory to pair them.
 */
final class PairGroup implements Serializable {
  private static final long serialVersionUID = 1;

  private final ArrayList<PointPair> pairs;
  private final HashMap<String, Integer> members = new HashMap<>();
  private final int blockLength;

  private PairGroup(List<PointPair> pairs, int blockValues) {
    this.pairs = new ArrayList<>(pairs);
    for (PointPair pair : pairs) {
      members.putIfAbsent(pair.point(), members.size());
      members.putIfAbsent(pair.reference(), members.size());
    }
    blockLength = Math.max(1, blockValues / members.size());
  }

  /** Each distinct pair is in one group, and so is each point that has a pair. */
  static List<PairGroup> of(Collection<PointPair> pairs, int blockValues) {
    Map<String, String> parents = new HashMap<>();
    for (PointPair pair : pairs) {
      parents.put(root(parents, pair.point()), root(parents, pair.reference()));
    }
    Map<String, List<PointPair>> byRoot = new LinkedHashMap<>();
    for (PointPair pair : new LinkedHashSet<>(pairs)) {
      byRoot.computeIfAbsent(root(parents, pair.point()), first -> new ArrayList<>()).add(pair);
    }
    return byRoot.values().stream().map(linked -> new PairGroup(linked, blockValues)).toList();
  }

  Set<String> points() {
    return members.keySet();
  }

  /** The point's number within the group. */
  int member(String point) {
    return Objects.requireNonNull(members.get(point));
  }

  int blockOf(int realization) {
    return realization / blockLength;
  }

  /** Where a member's value stands in its block. */
  int slot(int member, int realization) {
    return realization % blockLength * members.size() + member;
  }

  /** The differences within a whole block. */
  Map<PointPair, PairedDifference> compare(PairedValues block) {
    double[] values = block.inLines(members.size());
    Map<PointPair, PairedDifference> differences = new HashMap<>();
    for (PointPair pair : pairs) {
      int point = member(pair.point());
      int reference = member(pair.reference());
      PairedDifference difference = new PairedDifference();
      for (int row = 0; row < values.length; row += members.size()) {
        if (!Double.isNaN(values[row + point]) && !Double.isNaN(values[row + reference])) {
          difference.add(values[row + point], values[row + reference]);
        }
      }
      if (difference.pairs() > 0) {
        differences.put(pair, difference);
      }
    }
    return differences;
  }

  /** The search of union-find, which shortens the path that it takes. */
  private static String root(Map<String, String> parents, String point) {
    String root = point;
    String parent = parents.getOrDefault(root, root);
    while (!parent.equals(root)) {
      String grandparent = parents.getOrDefault(parent, parent);
      parents.put(root, grandparent);
      root = parent;
      parent = grandparent;
    }
    return root;
  }
}
