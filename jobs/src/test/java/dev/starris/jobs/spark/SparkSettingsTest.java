package dev.starris.jobs.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No test here starts Spark. */
class SparkSettingsTest {
  @ParameterizedTest
  @CsvSource({"yarn, YARN", "k8s://https://127.0.0.1:1, Kubernetes"})
  void aMasterWithoutItsJarsIsRefused(String master, String manager) {
    assertThatThrownBy(() -> new SparkSettings(master))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(manager, "spark-submit --master " + master);
  }

  @ParameterizedTest
  @CsvSource({"true, 1, 2", "true, 0.5, 4", "true, 0.3, 7", "true, 1e-9, 200", "false, 0.3, 2"})
  void theQueueMakesUpForTheAllocationRatio(String dynamic, String ratio, int tasks) {
    SparkConf conf =
        new SparkConf(false)
            .set("spark.dynamicAllocation.enabled", dynamic)
            .set("spark.dynamicAllocation.executorAllocationRatio", ratio);

    assertThat(SparkSettings.tasksPerSlot(conf)).isEqualTo(tasks);
  }

  @Test
  void aClusterGetsOurDefaultsAndKeepsItsOwn() {
    Map<String, String> site =
        Map.of("spark.executor.extraJavaOptions", "-XX:+UseG1GC", "spark.ui.retainedJobs", "7");
    site.forEach(System::setProperty);
    try {
      SparkConf conf = new SparkSettings("spark://127.0.0.1:1").conf();

      assertThat(conf.get("spark.executor.extraJavaOptions"))
          .isEqualTo("--add-modules=jdk.incubator.vector -XX:+UseG1GC");
      assertThat(conf.get("spark.ui.retainedJobs")).isEqualTo("7");
      assertThat(conf.get("spark.task.maxFailures")).isEqualTo("10");
    } finally {
      site.keySet().forEach(System::clearProperty);
    }
  }
}
