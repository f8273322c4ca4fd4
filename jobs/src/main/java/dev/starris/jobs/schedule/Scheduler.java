package dev.starris.jobs.schedule;

import dev.starris.jobs.store.ResultFolder;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Sees a backlog computed and published. It keeps twice as many tasks in flight as there are slots,
 * in small overlapping jobs, so that no slot waits for a barrier or for the driver.
 */
public final class Scheduler {
  private static final int JOBS_PER_WAVE = 8;
  private static final long FAILURES_TO_GIVE_UP = 50;

  private final Backlog backlog;
  private final ResultFolder folder;
  private final Workers workers;
  private final Consumer<Progress> listener;
  private final Costs costs = new Costs();
  private final Inbox inbox = new Inbox();
  private final ShardSizer sizer;
  private final Publisher publisher;
  private final long startNanos = System.nanoTime();
  private int shardsInFlight;
  private volatile boolean stopping;
  private boolean onlyFailures;
  private Faults faults = Faults.NONE;

  /**
   * Prepares a run.
   *
   * @param listener is told of each commit, on the thread of {@link #run}
   */
  public Scheduler(
      Backlog backlog, ResultFolder folder, Workers workers, Consumer<Progress> listener) {
    this.backlog = backlog;
    this.folder = folder;
    this.workers = workers;
    this.listener = listener;
    this.sizer = new ShardSizer(backlog, costs);
    this.publisher = new Publisher(folder, workers, inbox);
    this.onlyFailures = folder.found().coverage().rows() == 0;
  }

  /**
   * Runs until every wanted row is published. Whatever ends it sooner, committed rows stay. It may
   * be called again after targets were raised.
   *
   * @param stopAsked once true, no more is computed, and what is committed is published
   * @return whether every wanted row is published
   */
  public boolean run(BooleanSupplier stopAsked)
      throws IOException, InterruptedException, EverythingFailsException {
    report();
    for (submit(); shardsInFlight > 0; submit()) {
      inbox.deliverNext();
      if (stopAsked.getAsBoolean()) {
        stopping = true;
        workers.cancel();
      } else if (!onlyFailures) {
        publisher.advance(runSeconds());
      }
    }
    boolean complete = backlog.rowsDone() == backlog.rowsWanted();
    if (everythingFails()) {
      // The failed rows are dropped, so that they are tried again once the cause is mended.
      folder.removeStaging();
      throw new EverythingFailsException(costs.rowsMeasured(), faults);
    }
    for (publisher.flush(); !publisher.isDone(); publisher.flush()) {
      inbox.deliverNext();
    }
    if (complete) {
      folder.removeStaging();
    }
    return complete;
  }

  /** Of the rows that this run computed. */
  public Faults faults() {
    return faults;
  }

  private void submit() {
    int slots = Math.max(1, workers.slots());
    int perJob = Math.max(1, slots / JOBS_PER_WAVE);
    while (shardsInFlight + perJob <= 2 * slots && !stopping && !everythingFails()) {
      List<Shard> shards = sizer.next(perJob, slots, runSeconds());
      if (shards.isEmpty()) {
        return;
      }
      shardsInFlight += shards.size();
      inbox.expect(
          workers.compute(shards).exceptionallyCompose(this::excuseIfStopping),
          receipts -> settle(shards, receipts));
    }
  }

  private CompletableFuture<List<Receipt>> excuseIfStopping(Throwable failure) {
    return stopping
        ? CompletableFuture.completedFuture(List.of())
        : CompletableFuture.failedFuture(failure);
  }

  private void settle(List<Shard> shards, List<Receipt> receipts) {
    for (int i = 0; i < receipts.size(); i++) {
      Receipt receipt = receipts.get(i);
      backlog.settle(shards.get(i), receipt);
      costs.record(receipt);
      publisher.add(receipt.file());
      onlyFailures &= receipt.faults().rows() == receipt.file().rows();
      faults = faults.plus(receipt.faults());
    }
    shardsInFlight -= shards.size();
    report();
  }

  private void report() {
    long millisLeft = (long) (1000 * backlog.secondsLeft(costs) / Math.max(1, workers.slots()));
    Optional<Duration> timeLeft =
        costs.rowsMeasured() == 0 ? Optional.empty() : Optional.of(Duration.ofMillis(millisLeft));
    listener.accept(new Progress(backlog.rowsDone(), backlog.rowsWanted(), timeLeft));
  }

  private boolean everythingFails() {
    return onlyFailures
        && costs.rowsMeasured() >= FAILURES_TO_GIVE_UP
        && backlog.everyPointIsMeasured(costs);
  }

  private double runSeconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
