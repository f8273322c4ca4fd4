package dev.starris.internal.direct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The best few different optima that the starts of one search have led to. */
final class Leaders {
  /** A point near an optimum. Nobody changes it. */
  @SuppressWarnings("ArrayRecordComponent") // Leaders are never compared by equality.
  record Leader(double value, double[] point) {}

  private static final int MOST = 32;

  private final List<Leader> leaders = new ArrayList<>();

  /** Of two points with the same value, which are taken for one optimum, the better is kept. */
  void offer(double value, double[] point) {
    if (!Double.isFinite(value)
        || leaders.stream().anyMatch(old -> old.value <= value && isSame(old, value))) {
      return;
    }
    leaders.removeIf(old -> isSame(old, value));
    leaders.add(new Leader(value, point.clone()));
    leaders.sort(Comparator.comparingDouble(Leader::value));
    if (leaders.size() > MOST) {
      leaders.remove(MOST);
    }
  }

  /** The leaders, best first. The next offer begins a new list. */
  List<Leader> conclude() {
    List<Leader> ranked = List.copyOf(leaders);
    leaders.clear();
    return ranked;
  }

  private static boolean isSame(Leader leader, double value) {
    return Math.abs(leader.value - value) < Descent.ROUGH;
  }
}
