package dev.starris.jobs.schedule;

import java.util.List;

/** How much more work fits into the shard that is being filled, in seconds and in rows. */
final class ShardCapacity {
  private double seconds;
  private long rows;
  private boolean spent;

  ShardCapacity(double seconds, long rows) {
    this.seconds = seconds;
    this.rows = rows;
  }

  boolean isSpent() {
    return spent;
  }

  /** The start of a stretch that fits: whole realizations if one does, and at least one row. */
  Shard.Stretch spend(Shard.Stretch stretch, Costs costs) {
    List<String> points = stretch.points();
    double perRealization = points.stream().mapToDouble(costs::secondsPerRow).sum();
    long fit = Math.min((long) (seconds / perRealization), rows / points.size());
    if (fit == 0) {
      spent = true;
      return new Shard.Stretch(firstThatFit(points, costs), stretch.from(), stretch.from() + 1);
    }
    int count = (int) Math.min(fit, stretch.to() - stretch.from());
    Shard.Stretch taken = new Shard.Stretch(points, stretch.from(), stretch.from() + count);
    seconds -= count * perRealization;
    rows -= taken.rows();
    spent = seconds < perRealization || rows < points.size();
    return taken;
  }

  private List<String> firstThatFit(List<String> points, Costs costs) {
    int count = 0;
    do {
      seconds -= costs.secondsPerRow(points.get(count++));
    } while (count < Math.min(rows, points.size())
        && costs.secondsPerRow(points.get(count)) <= seconds);
    return List.copyOf(points.subList(0, count));
  }
}
