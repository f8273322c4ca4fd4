package dev.starris.jobs.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Spark installation made of Maven's jars. */
enum SparkHome {
  SPARK_4("target/spark", "2.13", "4.", "../.ci/cluster/target/spark-yarn"),
  SPARK_3_5("../.ci/cluster/target/spark-3.5", "2.12", "3.5.");

  static final String JAR = Path.of("target/starris.jar").toAbsolutePath().toString();

  final String versionPrefix;
  private final Path home;
  private final String scalaVersion;
  private final String classPath;

  SparkHome(String home, String scalaVersion, String versionPrefix, String... additions) {
    this.home = Path.of(home).toAbsolutePath().normalize();
    this.scalaVersion = scalaVersion;
    this.versionPrefix = versionPrefix;
    classPath =
        Stream.concat(Stream.of(home), Stream.of(additions))
            .map(folder -> Path.of(folder).toAbsolutePath().normalize() + "/jars/*")
            .collect(Collectors.joining(":"));
  }

  /** Spark's jars, for a cluster whose machines all have them. */
  String installedJars() {
    return "local:" + classPath.replace(":", ",local:");
  }

  /** Starts one of Spark's programs, named from {@code org.apache.spark.deploy} on. */
  Child start(String program, Map<String, String> variables, List<String> arguments)
      throws IOException {
    List<String> java = new ArrayList<>();
    java.addAll(List.of("@../conf/spark-jvm.options", "--add-modules=jdk.incubator.vector"));
    java.add("-Dspark.master.rest.enabled=false");
    // The test classes are there for FailingStore.
    String classes = classPath + ":target/test-classes";
    String hadoopSettings = variables.get("HADOOP_CONF_DIR");
    java.add("-cp");
    java.add(hadoopSettings == null ? classes : classes + ":" + hadoopSettings);
    java.add("org.apache.spark.deploy." + program);
    java.addAll(arguments);
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("SPARK_HOME", home.toString());
    environment.put("SPARK_SCALA_VERSION", scalaVersion);
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    return new Child(this + "-" + program, environment, java);
  }

  /** Submits {@code starris run}. */
  Child submit(List<String> sparkOptions, Object... runArguments) throws IOException {
    return submit(Map.of(), sparkOptions, "run", runArguments);
  }

  /** The same for any command, and with these environment variables. */
  Child submit(
      Map<String, String> variables, List<String> sparkOptions, String command, Object... words)
      throws IOException {
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("--conf", "spark.ui.enabled=false"));
    arguments.addAll(sparkOptions);
    arguments.addAll(List.of(JAR, command));
    for (Object word : words) {
      arguments.add(word.toString());
    }
    return start("SparkSubmit", variables, arguments);
  }
}
