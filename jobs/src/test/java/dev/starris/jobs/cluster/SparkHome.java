package dev.starris.jobs.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A Spark installation made of Maven's jars. */
enum SparkHome {
  SPARK_4("target/spark", "2.13", "4."),
  SPARK_3_5("../.ci/cluster/target/spark-3.5", "2.12", "3.5.");

  static final String JAR = Path.of("target/starris.jar").toAbsolutePath().toString();

  final String versionPrefix;
  private final Path home;
  private final String scalaVersion;

  SparkHome(String home, String scalaVersion, String versionPrefix) {
    this.home = Path.of(home).toAbsolutePath().normalize();
    this.scalaVersion = scalaVersion;
    this.versionPrefix = versionPrefix;
  }

  /** Starts one of Spark's programs, named from {@code org.apache.spark.deploy} on. */
  Child start(String program, List<String> arguments) throws IOException {
    List<String> java = new ArrayList<>();
    java.addAll(List.of("@../conf/spark-jvm.options", "--add-modules=jdk.incubator.vector"));
    java.add("-Dspark.master.rest.enabled=false");
    // The test classes are there for FailingStore.
    java.addAll(List.of("-cp", home + "/jars/*:target/test-classes"));
    java.add("org.apache.spark.deploy." + program);
    java.addAll(arguments);
    Map<String, String> environment =
        Map.of(
            "SPARK_HOME", home.toString(),
            "SPARK_SCALA_VERSION", scalaVersion,
            "JAVA_HOME", System.getProperty("java.home"));
    return new Child(this + "-" + program, environment, java);
  }

  /** Submits {@code starris run} with the example settings. */
  Child submit(List<String> sparkOptions, Object... runArguments) throws IOException {
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("--properties-file", "../conf/spark.properties"));
    arguments.addAll(List.of("--conf", "spark.ui.enabled=false"));
    arguments.addAll(sparkOptions);
    arguments.addAll(List.of(JAR, "run"));
    for (Object argument : runArguments) {
      arguments.add(argument.toString());
    }
    return start("SparkSubmit", arguments);
  }
}
