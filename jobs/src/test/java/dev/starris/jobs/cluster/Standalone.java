package dev.starris.jobs.cluster;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** A standalone master with two workers, each a JVM of its own. */
final class Standalone implements AutoCloseable {
  private static final List<String> LOOPBACK =
      List.of("--host", "127.0.0.1", "--port", "0", "--webui-port", "0");

  private final List<Child> workers = new ArrayList<>();
  private final Child master;
  private String url = "";

  Standalone(SparkHome spark) throws Exception {
    master = spark.start("master.Master", LOOPBACK);
    try {
      url = master.awaitOutput("Starting Spark master at (spark://127.0.0.1:\\d+)\\s");
      for (int i = 0; i < 2; i++) {
        List<String> arguments = new ArrayList<>(LOOPBACK);
        arguments.addAll(List.of("--cores", "2", "--memory", "3g"));
        arguments.addAll(
            List.of(
                "--work-dir",
                Files.createTempDirectory(Child.LOGS, spark + "-work-").toString(),
                url));
        workers.add(spark.start("worker.Worker", arguments));
      }
      for (Child worker : workers) {
        worker.awaitOutput("(Successfully registered with master)");
      }
    } catch (Exception | AssertionError failure) {
      close();
      throw failure;
    }
  }

  /** What spark-submit needs to get one core of each worker. */
  List<String> options(String deployMode) {
    return List.of(
        "--master",
        url,
        "--deploy-mode",
        deployMode,
        "--total-executor-cores",
        "2",
        "--conf",
        "spark.standalone.submit.waitAppCompletion=true");
  }

  /** In client mode, the workers' children are the executors. */
  List<ProcessHandle> executors() {
    return workers.stream().flatMap(worker -> worker.process.children()).toList();
  }

  @Override
  public void close() {
    workers.forEach(Child::close);
    master.close();
  }
}
