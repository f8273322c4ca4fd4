package dev.starris.jobs.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.Ranges;
import dev.starris.jobs.store.read.RowFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the sizer against a simulated clock. */
class ShardSizerTest {
  private static final List<List<String>> GROUPS = List.of(List.of("a", "b", "c"), List.of("d"));
  private static final double LAUNCH_SECONDS = 0.03;

  private record Task(Shard shard, Receipt receipt, double start, double end) {}

  @ParameterizedTest
  @CsvSource({"2, 5e-5, 5e-5, 2000000", "2, 1e-3, 1, 300", "64, 1e-3, 1, 10000"})
  void slotsStayBusyWithShortTasks(int slots, double cheap, double dear, int realizations) {
    Map<String, Double> cost = Map.of("a", cheap, "b", cheap, "c", dear, "d", dear);
    Backlog backlog = new Backlog(GROUPS, new Coverage());
    cost.keySet().forEach(point -> backlog.raiseTarget(point, realizations));

    List<Task> tasks = simulate(backlog, cost, slots);

    double ideal = 2 * (cheap + dear) * realizations / slots;
    assertThat(ideal / tasks.get(tasks.size() - 1).end()).isBetween(0.93, 1.0);
    assertThat(tasks).allMatch(task -> task.end() - task.start() < 32);
  }

  @Property(seed = "2", tries = 100)
  void everyMissingRowIsComputedOnce(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, Double> cost = Map.of("a", 1e-4, "b", random.nextDouble(), "c", 5.0, "d", 0.01);
    Coverage all = new Coverage();
    for (int holes = 0; holes < 8; holes++) {
      int from = random.nextInt(50);
      all.add(
          "abcd".substring(holes % 4, holes % 4 + 1), Ranges.of(from, from + random.nextInt(9)));
    }
    Backlog backlog = new Backlog(GROUPS, all);
    cost.keySet().forEach(point -> backlog.raiseTarget(point, 60));

    for (Task task : simulate(backlog, cost, 1 + random.nextInt(5))) {
      for (Receipt.PointTime time : task.receipt().times()) {
        Ranges rows = Ranges.of(time.from(), time.to());
        assertThat(rows.minus(all.of(time.point()))).isEqualTo(rows);
        all.add(time.point(), rows);
      }
    }
    assertThat(cost.keySet()).map(all::of).containsOnly(Ranges.of(0, 60));
    assertThat(backlog.rowsDone()).isEqualTo(240);
  }

  /** The tasks in the order in which they end. */
  private static List<Task> simulate(Backlog backlog, Map<String, Double> cost, int slots) {
    Costs costs = new Costs();
    ShardSizer sizer = new ShardSizer(backlog, costs);
    Deque<Shard> queued = new ArrayDeque<>();
    PriorityQueue<Task> running = new PriorityQueue<>(Comparator.comparingDouble(Task::end));
    List<Task> ended = new ArrayList<>();
    for (double now = 0; ; now = ended.get(ended.size() - 1).end()) {
      queued.addAll(sizer.next(2 * slots - running.size() - queued.size(), slots, now));
      while (running.size() < slots && !queued.isEmpty()) {
        running.add(execute(queued.remove(), cost, now));
      }
      if (running.isEmpty()) {
        return ended;
      }
      Task task = running.remove();
      backlog.settle(task.shard(), task.receipt());
      costs.record(task.receipt(), slots);
      ended.add(task);
    }
  }

  private static Task execute(Shard shard, Map<String, Double> cost, double start) {
    List<Receipt.PointTime> times = new ArrayList<>();
    double seconds = 0;
    long rows = 0;
    for (Shard.Stretch stretch : shard.stretches()) {
      int[] done = new int[stretch.points().size()];
      for (long row = 0; row < stretch.rows() && seconds < shard.secondsAllowed(); row++, rows++) {
        int point = (int) (row % done.length);
        done[point]++;
        seconds += cost.get(stretch.points().get(point));
      }
      for (int i = 0; i < done.length && done[i] > 0; i++) {
        String point = stretch.points().get(i);
        double spent = done[i] * cost.get(point);
        times.add(new Receipt.PointTime(point, stretch.from(), stretch.from() + done[i], spent));
      }
    }
    Receipt receipt = new Receipt(new RowFile("", rows, 0), times, Faults.NONE);
    return new Task(shard, receipt, start, start + LAUNCH_SECONDS + seconds);
  }
}
