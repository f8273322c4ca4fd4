package dev.starris.jobs.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.designer.Designers;
import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.store.write.Merged;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** On a Spark in this process, whose tasks see the tests' semaphores. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SparkWorkersTest {
  private static final Semaphore STARTED = new Semaphore(0);
  private static final Semaphore MAY_END = new Semaphore(0);

  private static JavaSparkContext spark;
  private static TestFolder folder;
  private static SparkWorkers workers;

  @BeforeAll
  static void start(@TempDir Path directory) throws IOException {
    folder = new TestFolder(directory);
    folder.open().close();
    spark =
        new JavaSparkContext(
            new SparkSettings("local[5, 2]")
                .conf()
                .set("spark.task.cpus", "2")
                .set("spark.default.parallelism", "2000"));
    workers =
        new SparkWorkers(
            spark,
            SharedFolder.of(spark, folder.files),
            new SharedStudy(
                Study.of(),
                Designers.open(
                    List.of(), Set.of(), Study.of(), ByteSource::local, output -> {}, note -> {})));
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void slotsAreTheTasksThatFitOnTheCores() {
    assertThat(workers.slots()).isEqualTo(2);
  }

  @Test
  void aTaskIsAnsweredWhileItsSiblingBlocksAndAfterARetry() {
    List<CompletableFuture<String>> answers =
        workers.eachOnItsOwn(
            SparkWorkers.COMPUTING, List.of("blocks", "fails once"), SparkWorkersTest::act);

    assertThat(answers.get(1).join()).isEqualTo("fails once 1");
    assertThat(answers.get(0)).isNotDone();
    MAY_END.release();
    assertThat(answers.get(0).join()).isEqualTo("blocks 0");
  }

  @Test
  void aTaskThatFailsForGoodGivesItsReason() {
    assertThatThrownBy(
            workers
                    .eachOnItsOwn(SparkWorkers.COMPUTING, List.of("fails"), SparkWorkersTest::act)
                    .get(0)
                ::join)
        .hasRootCauseMessage("no luck");
  }

  @Test
  void aMergeOvertakesTheTasksThatWait() throws Exception {
    RowFile staged = folder.stage("a", 0, 3);
    STARTED.drainPermits();
    List<CompletableFuture<String>> computing =
        workers.eachOnItsOwn(
            SparkWorkers.COMPUTING, List.of("blocks", "blocks", "blocks"), SparkWorkersTest::act);
    STARTED.acquire(2);
    CompletableFuture<Merged> merge = workers.merge(List.of(staged));
    while (spark.sc().taskScheduler().rootPool().getSortedTaskSetQueue().size() < 2) {
      Thread.sleep(10);
    }

    // In the order of arrival, the third task would take the free slot and keep it.
    MAY_END.release();
    assertThat(merge.join().file()).isEqualTo(staged);
    MAY_END.release(2);
    computing.forEach(CompletableFuture::join);
  }

  private static String act(String part) throws IOException, InterruptedException {
    int attempt = TaskContext.get().attemptNumber();
    if (part.equals("blocks")) {
      STARTED.release();
      MAY_END.acquire();
    } else if (part.equals("fails") || attempt == 0) {
      throw new IOException("no luck");
    }
    return part + " " + attempt;
  }
}
