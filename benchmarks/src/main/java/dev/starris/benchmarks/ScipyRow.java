package dev.starris.benchmarks;

import dev.starris.Method;
import dev.starris.Result;
import dev.starris.model.Channel;
import java.io.IOException;
import java.util.List;

/** The direct method beside the same search on SciPy's L-BFGS-B, on the same channels. */
final class ScipyRow {
  /** For the mean power. A single row may end in another local optimum. */
  private static final double AGREEMENT = 1e-3;

  private ScipyRow() {}

  static void run() {
    Workload work = Workload.esUnicast(Method.DIRECT, 10);
    List<Channel> channels = work.channels();
    List<double[]> lines;
    try (Peer peer = new Peer()) {
      lines = peer.runScript("scipy_direct.py", List.of(peer.save(channels).toString()));
    } catch (IOException failure) {
      throw Peer.failure("SciPy", failure);
    }
    List<Result> results = work.solve(channels);
    double ours = results.stream().mapToDouble(Workload::power).sum() / results.size();
    double theirs = Peer.mean(lines, 0);
    NotMeasuredException.requireAgreement("SciPy's mean power", ours, theirs, AGREEMENT);
    Report.line("(mean power: SciPy %.5g W, starris %.5g W)", theirs, ours);
    Report.speedUp("es unicast, M = 10", work.time(), "SciPy", Peer.mean(lines, 1));
  }
}
