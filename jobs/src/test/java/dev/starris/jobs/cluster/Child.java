package dev.starris.jobs.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A JVM that a test started, on loopback, with its output in target/cluster-logs. */
final class Child implements AutoCloseable {
  /** A server does too little work to repay the optimising compiler. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private static final Duration PATIENCE = Duration.ofMinutes(10);

  final Process process;
  private final Path log;

  Child(String name, Map<String, String> environment, List<String> javaArguments)
      throws IOException {
    log = Files.createTempFile(logs(), name + "-", ".log");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaArguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    // No real account or cluster of this machine's user may be reached.
    builder.environment().keySet().removeIf(key -> key.matches("(AWS|HADOOP|YARN)_.*"));
    builder.environment().put("AWS_EC2_METADATA_DISABLED", "true");
    builder.environment().putAll(environment);
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  static Path logs() throws IOException {
    return Files.createDirectories(Path.of("target/cluster-logs").toAbsolutePath());
  }

  /** A port of loopback that nothing listens on. */
  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  /** Fails if the process ends first. */
  void await(String what, Callable<Boolean> happened) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      // Asked first, since it may happen just before the process ends.
      boolean lastChance = !process.isAlive() || Instant.now().isAfter(deadline);
      if (happened.call()) {
        return;
      }
      if (lastChance) {
        throw new AssertionError("waited in vain for " + what + ":\n" + output());
      }
      Thread.sleep(50);
    }
  }

  /** The output, once the process has ended with this status. */
  String awaitExit(int status) throws Exception {
    try (Child self = this) {
      assertThat(self.process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
          .as(output())
          .isTrue();
      assertThat(process.exitValue()).as(output()).isEqualTo(status);
      return output();
    }
  }

  /** Sends SIGKILL to the process and to those that it started. */
  @Override
  public void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
