package dev.starris.jobs.schedule;

import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.Damage;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.study.Point;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * Sees a backlog computed and published. It keeps more tasks in flight than there are slots, in
 * small overlapping jobs, so that no slot waits for a barrier or for the driver. The tasks that
 * wait also make a cluster with dynamic allocation grow. Its thread never touches the store.
 */
public final class Scheduler {
  private static final int JOBS_IN_FLIGHT = 16;
  private static final long FAILURES_TO_GIVE_UP = 50;
  private static final double LOOK_SECONDS = 0.2;

  private final Backlog backlog;
  private final ResultFolder folder;
  private final Workers workers;
  private final ProgressListener listener;
  private final LongSupplier nanoClock;
  private final long startNanos;
  private final Costs costs = new Costs();
  private final Inbox inbox = new Inbox();
  private final ShardSizer sizer;
  private final TimeLeft timeLeft;
  private final StoreThreads store;
  private final Publisher publisher;
  private int slots;
  private double lookedSeconds;
  private int shardsInFlight;
  private volatile boolean stopping;
  private boolean onlyFailures;
  private Faults faults = Faults.NONE;
  private Probation probation = new Probation(List.of(), new Coverage());

  public Scheduler(
      Backlog backlog, ResultFolder folder, Workers workers, ProgressListener listener) {
    this(backlog, folder, workers, listener, System::nanoTime);
  }

  /** A scheduler on another clock, as in a simulation. */
  public Scheduler(
      Backlog backlog,
      ResultFolder folder,
      Workers workers,
      ProgressListener listener,
      LongSupplier nanoClock) {
    this.backlog = backlog;
    this.folder = folder;
    this.workers = workers;
    this.listener = listener;
    this.nanoClock = nanoClock;
    startNanos = nanoClock.getAsLong();
    sizer = new ShardSizer(backlog, costs);
    timeLeft = new TimeLeft(backlog, costs);
    store = new StoreThreads(folder);
    publisher = new Publisher(store, workers, inbox, this::computeAgain);
    onlyFailures = folder.found().coverage().rows() == 0;
    folder.found().staged().forEach(file -> publisher.add(file, folder.found().rowsOf(file)));
    folder.dropped().forEach(this::warnOfDamage);
  }

  /** Has the run end early if a user's designer at some of these points never works. */
  public void watchDesigners(List<Point> points) {
    probation = new Probation(points, folder.found().coverage());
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
    try {
      look();
      while (startWhatIsDue()) {
        inbox.deliverNext();
        if (stopAsked.getAsBoolean()) {
          stopping = true;
          workers.cancel();
        }
        if (!allRowsAreDone() && runSeconds() - lookedSeconds >= LOOK_SECONDS) {
          look();
        }
      }
      if (allRowsAreDone()) {
        tidyUp();
      }
      store.await();
      return allRowsAreDone();
    } finally {
      // Nothing may change the folder once its lock is given up.
      store.abandon();
    }
  }

  /** Of the rows that this run computed. */
  public Faults faults() {
    return faults;
  }

  /** What is left in the staging area only repeats published rows, so it cannot fail the run. */
  private void tidyUp() {
    try {
      Inbox.awaitChange(store.removeStaging());
    } catch (IOException failure) {
      listener.warn(
          "all rows are published, but the staging area remains: " + failure.getMessage());
    }
  }

  /** Whether any answer is still to come. */
  private boolean startWhatIsDue() throws IOException, EverythingFailsException {
    submit();
    if (shardsInFlight > 0) {
      if (!stopping && !onlyFailures && probation.isOver()) {
        publisher.advance(runSeconds());
      }
      return true;
    }
    Optional<EverythingFailsException> hopeless = hopeless();
    if (hopeless.isPresent()) {
      // The failed rows are dropped, so that they are tried again once the cause is mended.
      Inbox.awaitChange(store.removeStaging());
      throw hopeless.get();
    }
    publisher.flush();
    return !publisher.isDone();
  }

  private void submit() {
    // Without a task that waits, dynamic allocation would never start the first executor.
    int planned = Math.max(1, slots);
    int wanted = planned * workers.tasksPerSlot();
    int perJob = Math.max(1, wanted / JOBS_IN_FLIGHT);
    while (shardsInFlight + perJob <= wanted && !stopping && hopeless().isEmpty()) {
      List<Shard> shards = sizer.next(perJob, planned, runSeconds());
      if (shards.isEmpty()) {
        return;
      }
      shardsInFlight += shards.size();
      List<CompletableFuture<Receipt>> answers = workers.compute(shards);
      for (int task = 0; task < shards.size(); task++) {
        Shard shard = shards.get(task);
        inbox.expect(
            answers.get(task).thenApply(Optional::of).exceptionallyCompose(this::excuseIfStopping),
            receipt -> {
              shardsInFlight--;
              receipt.ifPresent(committed -> settle(shard, committed));
            });
      }
    }
  }

  private CompletableFuture<Optional<Receipt>> excuseIfStopping(Throwable failure) {
    return stopping
        ? CompletableFuture.completedFuture(Optional.empty())
        : CompletableFuture.failedFuture(failure);
  }

  private void settle(Shard shard, Receipt receipt) {
    backlog.settle(shard, receipt);
    costs.record(receipt, slots);
    publisher.add(receipt.file(), Receipt.rows(receipt.times()));
    onlyFailures &= receipt.faults().rows() == receipt.file().rows();
    faults = faults.plus(receipt.faults());
    receipt.times().forEach(probation::record);
    if (allRowsAreDone()) {
      look();
    }
  }

  private void computeAgain(RowFile damaged, Coverage rows) {
    warnOfDamage(damaged.path());
    backlog.takeBack(rows);
  }

  private void warnOfDamage(String path) {
    listener.warn(Damage.dropped(folder.files(), path));
  }

  /** Counts the slots and reports progress, which would cost too much after every task. */
  private void look() {
    lookedSeconds = runSeconds();
    slots = workers.slots();
    listener.accept(new Progress(backlog.rowsDone(), backlog.rowsWanted(), timeLeft.on(slots)));
  }

  private boolean allRowsAreDone() {
    return backlog.rowsDone() == backlog.rowsWanted();
  }

  private Optional<EverythingFailsException> hopeless() {
    return probation
        .verdict(allRowsAreDone())
        .or(
            () ->
                everythingFails()
                    ? Optional.of(new EverythingFailsException(costs.rowsMeasured(), faults))
                    : Optional.empty());
  }

  private boolean everythingFails() {
    return onlyFailures
        && costs.rowsMeasured() >= FAILURES_TO_GIVE_UP
        && backlog.everyPointIsMeasured(costs);
  }

  private double runSeconds() {
    return (nanoClock.getAsLong() - startNanos) / 1e9;
  }
}
