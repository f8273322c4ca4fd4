package dev.starris.benchmarks.cluster;

import dev.starris.jobs.schedule.Backlog;
import dev.starris.jobs.schedule.EverythingFailsException;
import dev.starris.jobs.schedule.Progress;
import dev.starris.jobs.schedule.Scheduler;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.StoredStudies;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileUtil;

/**
 * What became of the default study's ten points on a simulated cluster.
 *
 * @param seconds simulated, until the last row was published
 * @param busy the share of the cores' time in tasks
 * @param solving the same without merges and without waiting for the store
 * @param liveBytes the heap of the whole JVM after a collection, halfway through
 */
public record SimulatedRun(
    long rows, double seconds, double busy, double solving, long tasks, int files, long liveBytes) {

  public static SimulatedRun of(int cores, long rows, double rowSeconds)
      throws IOException, InterruptedException, EverythingFailsException {
    Study study = Study.of();
    Configuration hadoop = new Configuration();
    hadoop.set("fs.slow.impl", SlowStore.class.getName());
    Path scratch = Files.createTempDirectory("starris-scheduler");
    FolderFiles files = new FolderFiles("slow://" + scratch, hadoop);
    try (ResultFolder folder = ResultFolder.open(files, StoredStudies.manifest(study, "none"));
        SimulatedWorkers workers = new SimulatedWorkers(cores, rowSeconds)) {
      Backlog backlog = Backlog.of(study, folder.found().coverage());
      int realizations = Math.toIntExact(rows / study.points().size());
      study.points().forEach(point -> backlog.raiseTarget(point.id(), realizations));
      HalfwayHeap heap = new HalfwayHeap();
      long start = FastClock.nanos();
      new Scheduler(backlog, folder, workers, heap::watch, FastClock::nanos).run(() -> false);
      double seconds = (FastClock.nanos() - start) / 1e9;
      return new SimulatedRun(
          folder.published().stream().mapToLong(RowFile::rows).sum(),
          seconds,
          workers.busySeconds() / (cores * seconds),
          workers.solvingSeconds() / (cores * seconds),
          workers.tasks(),
          folder.published().size(),
          heap.bytes);
    } finally {
      FileUtil.fullyDelete(scratch.toFile());
    }
  }

  private static final class HalfwayHeap {
    long bytes;

    void watch(Progress progress) {
      if (bytes == 0 && 2 * progress.rowsDone() >= progress.rowsWanted()) {
        System.gc();
        bytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      }
    }
  }
}
