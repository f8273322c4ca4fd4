package dev.starris.jobs.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;

/** Hadoop's mini YARN in another JVM, with one node. Its containers are real processes. */
final class Yarn implements AutoCloseable {
  static final String DRIVER = "org.apache.spark.deploy.yarn.ApplicationMaster";
  static final String EXECUTOR = "org.apache.spark.executor.YarnCoarseGrainedExecutorBackend";

  private final Path work = Files.createTempDirectory(Child.logs(), "yarn-");
  private final Path settings = Files.createDirectory(work.resolve("conf"));
  private final YarnClient client = YarnClient.createYarnClient();
  private final Child server;

  Yarn(Store defaultFileSystem) throws Exception {
    Configuration core = new Configuration(false);
    core.set("fs.defaultFS", defaultFileSystem.url(""));
    core.set("dfs.replication", "1");
    try (Writer out = Files.newBufferedWriter(settings.resolve("core-site.xml"))) {
      core.writeXml(out);
    }
    Path site = settings.resolve("yarn-site.xml");
    server =
        new Child(
            "yarn",
            Map.of("JAVA_HOME", System.getProperty("java.home")),
            List.of(
                Child.QUICK_START,
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-Dtest.build.data=" + work,
                "-Djava.io.tmpdir=" + work,
                "-cp",
                Hdfs.SERVER_JARS,
                "../.ci/cluster/MiniYarn.java",
                site.toString()));
    try {
      server.await("YARN", () -> Files.exists(site));
      Configuration addresses = new YarnConfiguration();
      addresses.addResource(site.toUri().toURL());
      client.init(addresses);
      client.start();
    } catch (Exception | AssertionError failure) {
      server.close();
      throw failure;
    }
  }

  /** Submits a command of starris, with one executor of one core. */
  Child submit(
      SparkHome spark, String deployMode, List<String> more, String command, Object... words)
      throws IOException {
    List<String> options =
        new ArrayList<>(List.of("--master", "yarn", "--deploy-mode", deployMode));
    options.addAll(List.of("--num-executors", "1"));
    Stream.of(
            "spark.yarn.jars=" + spark.installedJars(),
            "spark.yarn.appMasterEnv.SPARK_LOCAL_IP=127.0.0.1",
            "spark.executorEnv.SPARK_LOCAL_IP=127.0.0.1")
        .forEach(setting -> options.addAll(List.of("--conf", setting)));
    options.addAll(more);
    return spark.submit(Map.of("HADOOP_CONF_DIR", settings.toString()), options, command, words);
  }

  /** The latest application, once YARN knows how it ended. */
  ApplicationReport awaitEnd() throws Exception {
    server.await("the application's end", () -> latest().getFinishTime() > 0);
    return latest();
  }

  /** Sends SIGKILL to the one container with this main class, and waits for its end. */
  void kill(String mainClass) {
    ProcessHandle container =
        server.process.descendants().filter(jvm -> runs(jvm, mainClass)).findFirst().orElseThrow();
    container.destroyForcibly();
    container.onExit().join();
  }

  /** What this attempt of the latest application has written to its standard error so far. */
  String driverLog(int attempt) throws Exception {
    String application = latest().getApplicationId().toString();
    String container = application.replace("application", "container") + "_0" + attempt + "_000001";
    Path log =
        Path.of(
            client.getConfig().get(YarnConfiguration.NM_LOG_DIRS),
            application,
            container,
            "stderr");
    return Files.exists(log) ? new String(Files.readAllBytes(log), UTF_8) : "";
  }

  private ApplicationReport latest() throws Exception {
    return Collections.max(
        client.getApplications(), Comparator.comparing(ApplicationReport::getApplicationId));
  }

  /** ProcessHandle's own command line is cut short of a container's main class. */
  private static boolean runs(ProcessHandle process, String mainClass) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"))
          .contains("\0" + mainClass + "\0");
    } catch (IOException ended) {
      return false;
    }
  }

  @Override
  public void close() {
    try (server) {
      client.stop();
    }
  }
}
