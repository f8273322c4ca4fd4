package dev.starris.benchmarks;

import dev.starris.datasets.npz.NpzWriter;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Runs another solver in a scratch folder, on one thread and with OpenBLAS's best kernels. */
final class Peer implements AutoCloseable {
  private static final String CURE =
      "on Debian, install python3-cvxopt, python3-scipy, coinor-csdp and sdpa";

  private final Path folder;

  Peer() throws IOException {
    folder = Files.createTempDirectory("starris-benchmark");
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Runs a script of benchmarks/peers, and returns the numbers on each line that it printed. */
  List<double[]> runScript(String script, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"));
    command.add(
        Path.of(System.getProperty("starris.peers", "benchmarks/peers"), script)
            .toAbsolutePath()
            .toString());
    command.addAll(arguments);
    return run(command)
        .lines()
        .map(line -> Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  String run(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(file("errors").toFile());
    Map<String, String> environment = builder.environment();
    // Such as OPENBLAS_CORETYPE, which would hold the peer to older instructions.
    environment.keySet().removeIf(name -> name.startsWith("OPENBLAS_"));
    environment.putAll(Map.of("OPENBLAS_NUM_THREADS", "1", "OMP_NUM_THREADS", "1"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(
          Files.readAllLines(file("errors")).stream()
              .reduce((first, last) -> last)
              .orElse("it gave no reason"));
    }
    return output;
  }

  static double mean(List<double[]> lines, int column) {
    return lines.stream().mapToDouble(line -> line[column]).sum() / lines.size();
  }

  /** Writes channels with as many users on one side as on the other as an .npz file. */
  Path save(List<Channel> channels) throws IOException {
    Path file = file("channels.npz");
    int m = channels.get(0).elements();
    int side = channels.get(0).users() / 2;
    int half = 2 * side * m;
    List<Integer> vectors =
        side == 1 ? List.of(channels.size(), m) : List.of(channels.size(), side, m);
    try (NpzWriter writer = new NpzWriter(Files.newOutputStream(file))) {
      writer.complexes(
          "G",
          List.of(channels.size(), m, channels.get(0).antennas()),
          stack(channels, c -> Arrays.stream(c.g().data)));
      writer.complexes("v_t", vectors, stack(channels, c -> Arrays.stream(c.v().data, 0, half)));
      writer.complexes(
          "v_r", vectors, stack(channels, c -> Arrays.stream(c.v().data, half, 2 * half)));
    }
    return file;
  }

  private static double[] stack(List<Channel> channels, Function<Channel, DoubleStream> parts) {
    return channels.stream().flatMapToDouble(parts).toArray();
  }

  static NotMeasuredException failure(String name, IOException cause) {
    return new NotMeasuredException(
        name + " did not run (" + cause.getMessage() + "); " + CURE, cause);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
