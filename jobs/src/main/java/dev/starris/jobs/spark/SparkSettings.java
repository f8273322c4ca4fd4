package dev.starris.jobs.spark;

import dev.starris.datasets.BadInputException;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Spark's settings for a run. Whatever spark-submit was given wins over the defaults here. */
public final class SparkSettings {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String DEPLOY_MODE = "spark.submit.deployMode";
  private static final String REGISTRATORS = "spark.kryo.registrator";
  private static final String EXECUTOR_FLAGS = "spark.executor.extraJavaOptions";
  private static final double LEAST_ALLOCATION_RATIO = 0.01;
  private static final Pattern IN_PROCESS =
      Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})(, *[1-9]\\d{0,3})?])?");
  private static final Pattern CLUSTER =
      Pattern.compile("yarn|spark://\\S+:\\d+|k8s://\\S+|local-cluster\\[[\\d, ]+]");

  private final SparkConf conf = new SparkConf();

  /**
   * Prepares the settings without starting Spark.
   *
   * @param master null for that of spark-submit, or else all cores of this machine
   */
  public SparkSettings(@Nullable String master) {
    if (master != null) {
      conf.setMaster(checked(master));
    }
    conf.setIfMissing("spark.master", "local[*]")
        .setIfMissing("spark.app.name", "starris")
        .setIfMissing("spark.scheduler.mode", "FAIR")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        .setIfMissing("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .setIfMissing("spark.kryo.registrationRequired", "true");
    String theirs = conf.get(REGISTRATORS, "");
    conf.set(REGISTRATORS, (theirs.isBlank() ? "" : theirs + ",") + KryoClasses.class.getName());
    requireClusterManager(conf.get("spark.master"));
    if (!isInProcess()) {
      suitCluster();
    }
    if (conf.contains(DEPLOY_MODE)) {
      // At INFO, Spark's log buries the progress lines and the table.
      conf.setIfMissing("spark.log.level", "WARN");
    }
    if (conf.get("spark.master").startsWith("local")) {
      conf.setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
    if (conf.get("spark.master").equals("yarn")) {
      // Or else YARN lists every run in client mode as a success.
      conf.setIfMissing("spark.yarn.am.clientModeTreatDisconnectAsFailed", "true");
    }
    if (!conf.contains(DEPLOY_MODE) && !isInProcess()) {
      conf.setIfMissing("spark.jars", String.join(",", JavaSparkContext.jarOfClass(getClass())));
    }
  }

  /** Set here, since a properties file would make spark-submit drop the site's own settings. */
  private void suitCluster() {
    // On machines that get pre-empted, a task may lose its executor several times.
    conf.setIfMissing("spark.task.maxFailures", "10");
    // A run is thousands of short jobs, whose history would fill the driver's memory.
    conf.setIfMissing("spark.ui.retainedJobs", "200")
        .setIfMissing("spark.ui.retainedStages", "200");
    // Spark 4 turns the vector instructions on by itself, and 3.5 does not.
    conf.set(
        EXECUTOR_FLAGS,
        ("--add-modules=jdk.incubator.vector " + conf.get(EXECUTOR_FLAGS, "")).strip());
  }

  /**
   * Dynamic allocation asks for executors for only a share of the tasks in flight. That share must
   * come to two tasks for each slot, so that the cluster can double.
   */
  static int tasksPerSlot(SparkConf conf) {
    double share =
        conf.getBoolean("spark.dynamicAllocation.enabled", false)
            ? conf.getDouble("spark.dynamicAllocation.executorAllocationRatio", 1)
            : 1;
    return (int) Math.ceil(2 / Math.max(share, LEAST_ALLOCATION_RATIO));
  }

  /** Spark SQL sends classes that it does not register, and they differ between its versions. */
  public SparkSettings fitForSql() {
    conf.set("spark.kryo.registrationRequired", "false");
    return this;
  }

  public static String version() {
    return org.apache.spark.package$.MODULE$.SPARK_VERSION();
  }

  /** The Hadoop settings that Spark gives its executors, which include the AWS_* variables. */
  public Configuration hadoop() {
    return SparkInternals.hadoop(conf);
  }

  /** Whether the cluster started this process, and so may start it again when it dies. */
  public boolean isDriverInCluster() {
    return isDriverInCluster(conf);
  }

  static boolean isDriverInCluster(SparkConf conf) {
    // A driver's pod submits once more, in client mode.
    return conf.get(DEPLOY_MODE, "").equals("cluster")
        || conf.getBoolean("spark.kubernetes.submitInDriver", false);
  }

  boolean isSubmittedToCluster() {
    return conf.contains(DEPLOY_MODE) && !isInProcess();
  }

  private boolean isInProcess() {
    return IN_PROCESS.matcher(conf.get("spark.master")).matches();
  }

  SparkConf conf() {
    return conf;
  }

  /** The launcher's own Spark has the jars of neither YARN nor Kubernetes. */
  private static void requireClusterManager(String master) {
    boolean yarn = master.equals("yarn");
    String manager = yarn ? "YarnClusterManager" : "k8s/KubernetesClusterManager";
    if ((yarn || master.startsWith("k8s://"))
        && SparkConf.class.getResource("scheduler/cluster/" + manager + ".class") == null) {
      throw new BadInputException(
          ("this Spark lacks the jars for %s. Give starris.jar to your cluster's own"
                  + " spark-submit --master %s, as docs/clusters.md shows.")
              .formatted(yarn ? "YARN" : "Kubernetes", master));
    }
  }

  private static String checked(String master) {
    if (!IN_PROCESS.matcher(master).matches() && !CLUSTER.matcher(master).matches()) {
      throw new BadInputException(
          "--master '%s' is no Spark master. Give local[CORES], spark://HOST:PORT, yarn or k8s://URL."
              .formatted(master));
    }
    return master;
  }
}
