package dev.starris.jobs.cluster;

import static org.apache.hadoop.yarn.api.records.FinalApplicationStatus.FAILED;
import static org.apache.hadoop.yarn.api.records.FinalApplicationStatus.SUCCEEDED;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Studies that are sent to YARN with --files, and whose results go to its HDFS. */
class YarnIT {
  private static final String OUT = "/out";
  private static final String LOCK_OF_ANOTHER_MACHINE = "out/lock-0000000000000000-1-00000000";

  private static Store hdfs;
  private static Yarn yarn;

  @TempDir private Path scratch;
  private SentStudy study;

  @BeforeAll
  static void startServers(@TempDir Path disks) throws Exception {
    hdfs = Hdfs.start(disks);
    yarn = new Yarn(hdfs);
  }

  @AfterAll
  static void stopServers() throws Exception {
    if (yarn != null) {
      yarn.close();
    }
    if (hdfs != null) {
      hdfs.close();
    }
  }

  @BeforeEach
  void writeStudy() throws Exception {
    hdfs.delete("out");
    study = new SentStudy(scratch.resolve("study"));
  }

  @Test
  void inClusterModeASecondAttemptContinuesTheRun() throws Exception {
    surviveKillsInClusterMode(SparkHome.SPARK_4);
  }

  @Tag("extended")
  @Test
  void aSecondAttemptContinuesTheRunOnSpark35Too() throws Exception {
    surviveKillsInClusterMode(SparkHome.SPARK_3_5);
  }

  private void surviveKillsInClusterMode(SparkHome spark) throws Exception {
    try (Child client = run(spark, "cluster")) {
      awaitNewRows(client);
      study.delete();
      yarn.kill(Yarn.EXECUTOR);
      awaitNewRows(client);

      // A lock of this machine is seen to be dead at once. Real attempts land on other machines.
      hdfs.touch(LOCK_OF_ANOTHER_MACHINE, Instant.now().plus(Duration.ofHours(1)));
      yarn.kill(Yarn.DRIVER);
      client.await("the second attempt", () -> yarn.driverLog(2).contains("Waiting up to"));
      hdfs.touch(LOCK_OF_ANOTHER_MACHINE, Instant.now().minus(Duration.ofMinutes(2)));
      client.awaitExit(0);
    }

    assertThat(yarn.awaitEnd().getFinalApplicationStatus()).isEqualTo(SUCCEEDED);
    assertThat(yarn.driverLog(2)).containsPattern(SentStudy.CONTINUED);
    SentStudy.assertResultsIn(hdfs.download("out", scratch.resolve("out")));
  }

  @Tag("extended")
  @ParameterizedTest
  @EnumSource
  void inClientModeAKilledContainerChangesNoBit(SparkHome spark) throws Exception {
    try (Child driver = run(spark, "client")) {
      awaitNewRows(driver);
      study.delete();
      yarn.kill(Yarn.EXECUTOR);
      driver.awaitExit(0);
    }

    assertThat(yarn.awaitEnd().getFinalApplicationStatus()).isEqualTo(SUCCEEDED);
    SentStudy.assertResultsIn(hdfs.download("out", scratch.resolve("out")));
  }

  @Tag("extended")
  @Test
  void aDryRunSucceeds() throws Exception {
    run(SparkHome.SPARK_4, "cluster", "--dry-run").awaitExit(0);

    ApplicationReport application = yarn.awaitEnd();
    assertThat(application.getFinalApplicationStatus()).isEqualTo(SUCCEEDED);
    assertThat(application.getCurrentApplicationAttemptId().getAttemptId()).isEqualTo(1);
  }

  @Tag("extended")
  @Test
  void badInputFailsTheApplicationInBothModes() throws Exception {
    run(SparkHome.SPARK_4, "cluster", "--set", "realizations=1000").awaitExit(1);
    ApplicationReport inCluster = yarn.awaitEnd();
    assertThat(inCluster.getFinalApplicationStatus()).isEqualTo(FAILED);
    assertThat(inCluster.getDiagnostics()).contains("holds only 200 realizations");

    run(SparkHome.SPARK_4, "client", "--set", "realizations=1000").awaitExit(2);
    ApplicationReport inClient = yarn.awaitEnd();
    assertThat(inClient.getApplicationId()).isNotEqualTo(inCluster.getApplicationId());
    assertThat(inClient.getFinalApplicationStatus()).isEqualTo(FAILED);
  }

  private Child run(SparkHome spark, String deployMode, String... more) throws Exception {
    Object[] words =
        Stream.concat(Stream.of(SentStudy.NAME, "--out", OUT), Stream.of(more)).toArray();
    return yarn.submit(spark, deployMode, study.filesOption(Path::toString), "run", words);
  }

  private static void awaitNewRows(Child submitted) throws Exception {
    List<String> before = hdfs.parquetFiles("out/staging");
    submitted.await("rows", () -> !before.containsAll(hdfs.parquetFiles("out/staging")));
  }
}
