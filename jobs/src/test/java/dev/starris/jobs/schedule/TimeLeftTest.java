package dev.starris.jobs.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.RowFile;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
  private static final int SLOTS = 2;

  private final Backlog backlog = new Backlog(List.of(List.of("a")), new Coverage());
  private final Costs costs = new Costs();
  private final TimeLeft timeLeft = new TimeLeft(backlog, costs);

  @Test
  void aColdStartGivesNoEstimateAndOnlyTheEndGivesZero() {
    backlog.raiseTarget("a", 1_000_000);
    for (int task = 0; task < 2 * SLOTS; task++) {
      finish(10, 0.02);
      assertThat(timeLeft.on(SLOTS)).isEmpty();
    }
    for (int task = 0; task < 4; task++) {
      finish(30_000, 1e-4);
    }

    // 879,960 rows of 0.1 ms on two slots take 44 s.
    assertThat(timeLeft.on(SLOTS).orElseThrow().toSeconds()).isBetween(44L, 47L);
    assertThat(timeLeft.on(0)).isEmpty();
    finish(879_959, 1e-4);
    assertThat(timeLeft.on(SLOTS)).contains(Duration.ofSeconds(1));
    finish(1, 1e-4);
    assertThat(timeLeft.on(SLOTS)).contains(Duration.ZERO);
  }

  private void finish(int rows, double secondsPerRow) {
    Shard.Stretch stretch = backlog.take(costs, Double.MAX_VALUE, rows).get(0);
    Receipt.PointTime time =
        new Receipt.PointTime("a", stretch.from(), stretch.to(), rows * secondsPerRow);
    Receipt receipt = new Receipt(new RowFile("", rows, 0), List.of(time), Faults.NONE);
    backlog.settle(new Shard(List.of(stretch), 1), receipt);
    costs.record(receipt, SLOTS);
  }
}
