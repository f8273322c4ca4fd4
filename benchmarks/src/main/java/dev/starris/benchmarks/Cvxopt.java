package dev.starris.benchmarks;

import dev.starris.datasets.npz.NpzWriter;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * Algorithm 1 (ES, unicast, 0 dB) with its subproblems solved by CVXOPT: means over realizations.
 */
record Cvxopt(double powerWatts, double subproblems, double seconds) {
  static Cvxopt solve(List<Channel> channels, int mostSubproblems) {
    try (Peer peer = new Peer()) {
      Path file = peer.file("channels.npz");
      write(channels, file);
      List<double[]> lines =
          peer.runScript(
              "cvxopt_baseline.py", List.of(file.toString(), Integer.toString(mostSubproblems)));
      return new Cvxopt(mean(lines, 0), mean(lines, 1), mean(lines, 2));
    } catch (IOException e) {
      throw Peer.failure("CVXOPT", e);
    }
  }

  private static double mean(List<double[]> lines, int column) {
    return lines.stream().mapToDouble(line -> line[column]).sum() / lines.size();
  }

  private static void write(List<Channel> channels, Path file) throws IOException {
    int m = channels.get(0).elements();
    List<Integer> vectors = List.of(channels.size(), m);
    try (NpzWriter writer = new NpzWriter(Files.newOutputStream(file))) {
      writer.complexes(
          "G",
          List.of(channels.size(), m, channels.get(0).antennas()),
          stack(channels, c -> Arrays.stream(c.g().data)));
      writer.complexes("v_t", vectors, stack(channels, c -> Arrays.stream(c.v().data, 0, 2 * m)));
      writer.complexes(
          "v_r", vectors, stack(channels, c -> Arrays.stream(c.v().data, 2 * m, 4 * m)));
    }
  }

  private static double[] stack(List<Channel> channels, Function<Channel, DoubleStream> parts) {
    return channels.stream().flatMapToDouble(parts).toArray();
  }
}
