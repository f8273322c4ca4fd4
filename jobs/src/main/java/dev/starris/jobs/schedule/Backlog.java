package dev.starris.jobs.schedule;

import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.Ranges;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The rows that are wanted, less those that are stored or handed out. Not thread-safe. */
public final class Backlog {
  private final Deque<List<String>> groups;
  private Coverage storedBefore = new Coverage();
  private final Map<String, Integer> targets = new HashMap<>();
  private final Map<String, Ranges> waiting = new HashMap<>();
  private final Map<String, Long> rowsLeft = new HashMap<>();
  private long rowsWanted;
  private long rowsDone;

  /**
   * Starts with no row wanted.
   *
   * @param channelGroups the points' ids, with those that see the same channels together
   */
  Backlog(List<List<String>> channelGroups, Coverage alreadyStored) {
    groups = new ArrayDeque<>(channelGroups);
    storedBefore.addAll(alreadyStored);
  }

  /** Starts with none of this study's rows wanted. */
  public static Backlog of(Study study, Coverage alreadyStored) {
    Map<Integer, List<String>> groups = new TreeMap<>();
    for (Point point : study.points()) {
      groups.computeIfAbsent(point.channelGroup(), group -> new ArrayList<>()).add(point.id());
    }
    return new Backlog(List.copyOf(groups.values()), alreadyStored);
  }

  /** Wants a point's first so many realizations. Never lowers its target. */
  public void raiseTarget(String point, int realizations) {
    int before = targets.getOrDefault(point, 0);
    if (realizations > before) {
      targets.put(point, realizations);
      rowsWanted += realizations - before;
      rowsDone += realizations - before;
      want(point, Ranges.of(before, realizations).minus(storedBefore.of(point)));
    }
  }

  /** Wants again those of these stored rows that are below their targets: their file is lost. */
  void takeBack(Coverage lost) {
    for (String point : lost.points()) {
      Ranges aboveTarget = lost.of(point).minus(Ranges.of(0, targets.getOrDefault(point, 0)));
      want(point, lost.of(point).minus(aboveTarget));
    }
    storedBefore = storedBefore.minus(lost);
  }

  private void want(String point, Ranges missing) {
    waiting.merge(point, missing, Ranges::plus);
    rowsLeft.merge(point, missing.count(), Long::sum);
    rowsDone -= missing.count();
  }

  public long rowsWanted() {
    return rowsWanted;
  }

  public long rowsDone() {
    return rowsDone;
  }

  /** Core-seconds for the rows that are not handed out yet. */
  double secondsWaiting(Costs costs) {
    return waiting.entrySet().stream()
        .mapToDouble(
            entry -> (double) entry.getValue().count() * costs.secondsPerRow(entry.getKey()))
        .sum();
  }

  /** Core-seconds for the rows that are not stored yet. */
  double secondsLeft(Costs costs) {
    return rowsLeft.entrySet().stream()
        .mapToDouble(left -> (double) left.getValue() * costs.secondsPerRow(left.getKey()))
        .sum();
  }

  /** Leaves out the points that earlier runs completed. */
  boolean everyPointIsMeasured(Costs costs) {
    return rowsLeft.entrySet().stream()
        .allMatch(left -> left.getValue() == 0 || costs.isMeasured(left.getKey()));
  }

  /**
   * Hands out about so many seconds and at most so many rows; nothing only if no row waits. The
   * groups take turns, so that all costs are known early and an interrupted run covers the sweep.
   */
  List<Shard.Stretch> take(Costs costs, double seconds, long rows) {
    List<Shard.Stretch> stretches = new ArrayList<>();
    ShardCapacity capacity = new ShardCapacity(seconds, rows);
    for (int idle = 0; idle < groups.size() && !capacity.isSpent(); ) {
      List<String> group = groups.removeFirst();
      groups.addLast(group);
      Optional<Shard.Stretch> stretch = lowestWaiting(group).map(all -> capacity.spend(all, costs));
      stretch.ifPresent(stretches::add);
      stretch.ifPresent(this::remove);
      idle = stretch.isPresent() ? 0 : idle + 1;
    }
    return stretches;
  }

  /** Counts what a task committed, and takes back what it did not reach. */
  void settle(Shard shard, Receipt receipt) {
    for (Receipt.PointTime time : receipt.times()) {
      rowsLeft.merge(time.point(), (long) time.from() - time.to(), Long::sum);
    }
    Coverage reached = Receipt.rows(receipt.times());
    rowsDone += receipt.file().rows();
    for (Shard.Stretch stretch : shard.stretches()) {
      for (String point : stretch.points()) {
        Ranges unreached = Ranges.of(stretch.from(), stretch.to()).minus(reached.of(point));
        if (!unreached.isEmpty()) {
          waiting.merge(point, unreached, Ranges::plus);
        }
      }
    }
  }

  /** The points that wait for the group's lowest realization, as far as they stay the same. */
  private Optional<Shard.Stretch> lowestWaiting(List<String> group) {
    List<String> points = new ArrayList<>();
    int from = Integer.MAX_VALUE;
    int to = Integer.MAX_VALUE;
    for (String point : group) {
      Ranges ranges = waiting.getOrDefault(point, Ranges.NONE);
      if (ranges.isEmpty()) {
        continue;
      }
      Ranges.Range first = ranges.parts().get(0);
      if (first.from() < from) {
        points.clear();
        to = from;
        from = first.from();
      }
      if (first.from() == from) {
        points.add(point);
      }
      to = Math.min(to, first.from() == from ? first.to() : first.from());
    }
    return points.isEmpty() ? Optional.empty() : Optional.of(new Shard.Stretch(points, from, to));
  }

  private void remove(Shard.Stretch stretch) {
    Ranges taken = Ranges.of(stretch.from(), stretch.to());
    stretch.points().forEach(point -> waiting.merge(point, taken, Ranges::minus));
  }
}
