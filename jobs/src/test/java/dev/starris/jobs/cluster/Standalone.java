package dev.starris.jobs.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** A standalone master with two workers, each a JVM of its own. */
final class Standalone implements AutoCloseable {
  private final List<Child> workers = new ArrayList<>();
  private final Child master;
  private final int webPort = Child.freePort();
  private String url = "";

  Standalone(SparkHome spark, Path scratch) throws Exception {
    master = spark.start("master.Master", Map.of(), onLoopback(webPort));
    try {
      awaitWorkers(0);
      url = state().get("url").asText();
      for (int i = 0; i < 2; i++) {
        List<String> arguments = onLoopback(0);
        arguments.addAll(List.of("--cores", "2", "--memory", "3g"));
        Path work = Files.createTempDirectory(scratch, "worker-");
        arguments.addAll(List.of("--work-dir", work.toString(), url));
        workers.add(spark.start("worker.Worker", Map.of(), arguments));
      }
      awaitWorkers(2);
    } catch (Exception | AssertionError failure) {
      close();
      throw failure;
    }
  }

  /** What spark-submit needs to get one core of each worker. More may be added. */
  List<String> options(String deployMode) {
    List<String> options = new ArrayList<>(List.of("--master", url, "--deploy-mode", deployMode));
    options.addAll(List.of("--total-executor-cores", "2"));
    options.addAll(List.of("--conf", "spark.standalone.submit.waitAppCompletion=true"));
    if (deployMode.equals("cluster")) {
      options.addAll(List.of("--properties-file", "../conf/spark.properties"));
    }
    return options;
  }

  /** In client mode, the workers' children are the executors. */
  List<ProcessHandle> executors() {
    return workers.stream().flatMap(worker -> worker.process.children()).toList();
  }

  /** How each driver that ran in the cluster has ended. */
  List<String> endedDrivers() throws IOException {
    return state().get("completeddrivers").findValuesAsText("state");
  }

  /** Waits while the cluster is up. */
  void await(String what, Callable<Boolean> happened) throws Exception {
    master.await(what, happened);
  }

  private static List<String> onLoopback(int webPort) {
    return new ArrayList<>(
        List.of("--host", "127.0.0.1", "--port", "0", "--webui-port", Integer.toString(webPort)));
  }

  private void awaitWorkers(int count) throws Exception {
    master.await(
        "a master with " + count + " workers",
        () -> {
          try {
            return state().path("aliveworkers").asInt(-1) == count;
          } catch (IOException notUpYet) {
            return false;
          }
        });
  }

  private JsonNode state() throws IOException {
    try (InputStream in =
        URI.create("http://127.0.0.1:" + webPort + "/json/").toURL().openStream()) {
      return new ObjectMapper().readTree(in);
    }
  }

  @Override
  public void close() {
    workers.forEach(Child::close);
    master.close();
  }
}
