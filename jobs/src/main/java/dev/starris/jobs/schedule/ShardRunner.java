package dev.starris.jobs.schedule;

import dev.starris.jobs.store.write.StagedWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The body of a task: computes a shard's rows until they or the time run out, and stages them. */
public final class ShardRunner<T> {
  /** Where rows come from. */
  public interface RowSource<T> {
    T compute(String point, int realization);

    Faults faults(T row);
  }

  private final RowSource<T> rows;
  private final StagedWriter<T> writer;
  private final BooleanSupplier cancelled;
  private final List<Receipt.PointTime> times = new ArrayList<>();
  private Faults faults = Faults.NONE;

  public ShardRunner(RowSource<T> rows, StagedWriter<T> writer, BooleanSupplier cancelled) {
    this.rows = rows;
    this.writer = writer;
    this.cancelled = cancelled;
  }

  /** Computes at least one row. A cancelled task commits too, and the next run finds its rows. */
  public Receipt run(Shard shard) throws IOException {
    long deadline = System.nanoTime() + (long) (shard.secondsAllowed() * 1e9);
    for (Shard.Stretch stretch : shard.stretches()) {
      if (!run(stretch, deadline)) {
        break;
      }
    }
    return new Receipt(writer.commit(Receipt.rows(times)), times, faults);
  }

  /** Goes realization by realization, so that the points reuse each channel. */
  private boolean run(Shard.Stretch stretch, long deadline) throws IOException {
    List<String> points = stretch.points();
    int[] done = new int[points.size()];
    long[] nanos = new long[points.size()];
    Faults[] faultsAt = new Faults[points.size()];
    Arrays.fill(faultsAt, Faults.NONE);
    long clock = System.nanoTime();
    boolean timeLeft = true;
    for (int realization = stretch.from(); timeLeft && realization < stretch.to(); realization++) {
      for (int point = 0; timeLeft && point < points.size(); point++) {
        faultsAt[point] = faultsAt[point].plus(write(rows.compute(points.get(point), realization)));
        long now = System.nanoTime();
        done[point]++;
        nanos[point] += now - clock;
        clock = now;
        timeLeft = now - deadline < 0 && !cancelled.getAsBoolean();
      }
    }
    for (int point = 0; point < points.size() && done[point] > 0; point++) {
      int end = stretch.from() + done[point];
      times.add(
          new Receipt.PointTime(
              points.get(point), stretch.from(), end, nanos[point] / 1e9, faultsAt[point]));
    }
    return timeLeft;
  }

  private Faults write(T row) throws IOException {
    writer.write(row);
    Faults own = rows.faults(row);
    faults = faults.plus(own);
    return own;
  }
}
