package dev.starris.jobs.cluster;

import static dev.starris.jobs.cluster.StraightRun.STUDY;
import static dev.starris.jobs.cluster.StraightRun.parquetFiles;
import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.cli.Main;
import dev.starris.jobs.store.FailingStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that end badly, and are then continued by the same command. */
class CrashIT {
  private static final int TERMINATED = 128 + 15;

  @TempDir private Path out;

  private static Child run(Object folder, String... sparkOptions) throws IOException {
    List<String> options = new ArrayList<>(List.of("--master", "local[2]"));
    options.addAll(List.of(sparkOptions));
    return SparkHome.SPARK_4.submit(options, STUDY, "--out", folder);
  }

  private Callable<Boolean> newFiles(String directory, int count) throws IOException {
    List<String> before = parquetFiles(out.resolve(directory));
    return () ->
        parquetFiles(out.resolve(directory)).stream().filter(f -> !before.contains(f)).count()
            >= count;
  }

  private void killAt(String moment, Callable<Boolean> reached) throws Exception {
    try (Child driver = run(out)) {
      driver.await(moment, reached);
    }
    StraightRun.ofStudy().assertBegunBy(out);
  }

  @Test
  void aDriverKilledAgainAndAgainEndsWithTheRowsOfAStraightRun() throws Exception {
    killAt("the manifest", () -> Files.exists(out.resolve("manifest.json")));
    killAt("the first commit", newFiles("staging", 1));
    killAt("more commits", newFiles("staging", 5));
    killAt("publication", newFiles("results", 1));

    assertThat(run(out).awaitExit(0)).doesNotContain("of which 0 are stored");
    StraightRun.ofStudy().assertEqualledBy(out);
  }

  @Test
  void aRunKeepsOthersOutAndStopsCleanlyOnASignal() throws Exception {
    try (Child driver = run(out)) {
      driver.await("the manifest", () -> Files.exists(out.resolve("manifest.json")));
      // Suspended, so that it cannot finish before the second run has looked.
      signal("STOP", driver);
      assertThat(run(out).awaitExit(2)).contains("is in use by another run");
      signal("CONT", driver);
      driver.await("commits", newFiles("staging", 4));
      driver.process.destroy();

      assertThat(driver.awaitExit(TERMINATED)).contains("run the same command to go on");
    }
    assertThat(StraightRun.rows(out)).isNotEmpty();
    assertThat(out).isDirectoryNotContaining("glob:**/lock-*");
    StraightRun.ofStudy().assertBegunBy(out);

    run(out).awaitExit(0);
    StraightRun.ofStudy().assertEqualledBy(out);
  }

  @Test
  void aRunWhoseWritesFailPartWaySaysSoAndLosesNoRow() throws Exception {
    String[] failing = {
      "--conf", "spark.hadoop.fs.failing.impl=" + FailingStore.class.getName(),
      "--conf", "spark.hadoop." + FailingStore.CHANGES + "=25"
    };

    assertThat(run("failing://" + out, failing).awaitExit(1))
        .containsPattern("error: .*No space left")
        .contains("run the same command to go on");
    StraightRun.ofStudy().assertBegunBy(out);

    assertThat(run(out).awaitExit(0)).doesNotContain("of which 0 are stored");
    StraightRun.ofStudy().assertEqualledBy(out);
  }

  @Test
  void aHeapTooSmallForSparkIsNamedWithItsCure() throws Exception {
    List<String> java = new ArrayList<>(List.of("-Xmx500m", "-XX:+UseParallelGC"));
    java.addAll(List.of("-cp", SparkHome.JAR + ":target/spark/jars/*", Main.class.getName()));
    java.addAll(List.of("run", STUDY.toString(), "--out", out.toString()));

    assertThat(new Child("small-heap", Map.of(), java).awaitExit(2))
        .containsPattern("error: Java's heap .* STARRIS_JAVA_OPTS=-Xmx1g")
        .doesNotContain("master");
  }

  private static void signal(String name, Child child) throws Exception {
    String command = "kill -" + name + " " + child.process.pid();
    assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).isZero();
  }
}
