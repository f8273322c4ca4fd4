package dev.starris.benchmarks;

import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Algorithm 1 (ES, unicast, 0 dB) with its subproblems solved by CVXOPT: means over realizations.
 */
record Cvxopt(double powerWatts, double subproblems, double seconds) {
  static Cvxopt solve(List<Channel> channels, int mostSubproblems) {
    try (Peer peer = new Peer()) {
      Path file = peer.save(channels);
      List<double[]> lines =
          peer.runScript(
              "cvxopt_baseline.py", List.of(file.toString(), Integer.toString(mostSubproblems)));
      return new Cvxopt(Peer.mean(lines, 0), Peer.mean(lines, 1), Peer.mean(lines, 2));
    } catch (IOException e) {
      throw Peer.failure("CVXOPT", e);
    }
  }
}
