package dev.starris.jobs.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.report.Report;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hadoop's S3A connector against an S3 server, where a rename is a copy and a delete. */
class S3IT {
  private static final SparkHome SPARK = SparkHome.SPARK_4;
  private static final List<String> LOCAL = List.of("--master", "local[1]");

  @TempDir private Path scratch;

  private static Child submit(S3 s3, List<String> master, String command, Object... words)
      throws Exception {
    List<String> options = s3.options();
    options.addAll(S3.connectorOption());
    options.addAll(master);
    return SPARK.submit(S3.CREDENTIALS, options, command, words);
  }

  @Test
  void aKilledRunIsContinuedOnAClusterAndReported() throws Exception {
    S3 s3 = new S3();
    try (Store bucket = s3.start()) {
      String study = new SentStudy(scratch.resolve("study")).moveTo(bucket);
      String out = bucket.url("out");
      try (Child driver = submit(s3, LOCAL, "run", study, "--out", out)) {
        driver.await("rows", () -> bucket.parquetFiles("out/staging").size() >= 2);
      }

      // The workers have no credentials of their own.
      try (Standalone cluster = new Standalone(SPARK, scratch)) {
        assertThat(submit(s3, cluster.options("client"), "run", study, "--out", out).awaitExit(0))
            .containsPattern(SentStudy.CONTINUED);
      }
      bucket.delete("out/" + Report.PAGE);
      submit(s3, LOCAL, "report", out).awaitExit(0);

      SentStudy.assertResultsIn(bucket.download("out", scratch.resolve("out")));
    }
  }

  @Tag("extended")
  @Test
  void aMissingConnectorIsNamed() throws Exception {
    List<String> options = new S3().options();
    options.addAll(LOCAL);

    Child run =
        SPARK.submit(
            S3.CREDENTIALS, options, "run", StraightRun.STUDY, "--out", "s3a://studies/out");

    assertThat(run.awaitExit(2))
        .containsPattern("error: .*--packages org.apache.hadoop:hadoop-aws:3\\.")
        .doesNotContain("\tat ");
  }
}
