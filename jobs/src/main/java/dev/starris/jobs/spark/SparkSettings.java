package dev.starris.jobs.spark;

import dev.starris.datasets.BadInputException;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Spark's settings for a run. Whatever spark-submit was given wins over the defaults here. */
public final class SparkSettings {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String HADOOP_PREFIX = "spark.hadoop.";
  private static final String REGISTRATORS = "spark.kryo.registrator";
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
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        .setIfMissing("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .setIfMissing("spark.kryo.registrationRequired", "true");
    String theirs = conf.get(REGISTRATORS, "");
    conf.set(REGISTRATORS, (theirs.isBlank() ? "" : theirs + ",") + KryoClasses.class.getName());
    if (conf.get("spark.master").startsWith("local")) {
      conf.setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
    boolean submitted = conf.contains("spark.submit.deployMode");
    if (!submitted && !IN_PROCESS.matcher(conf.get("spark.master")).matches()) {
      conf.setIfMissing("spark.jars", String.join(",", JavaSparkContext.jarOfClass(getClass())));
    }
  }

  public static String version() {
    return org.apache.spark.package$.MODULE$.SPARK_VERSION();
  }

  /** Hadoop's settings as Spark will make them, for the checks that come before it starts. */
  public Configuration hadoop() {
    Configuration hadoop = new Configuration();
    for (Tuple2<String, String> setting : conf.getAll()) {
      if (setting._1().startsWith(HADOOP_PREFIX)) {
        hadoop.set(setting._1().substring(HADOOP_PREFIX.length()), setting._2());
      }
    }
    return hadoop;
  }

  SparkConf conf() {
    return conf;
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
