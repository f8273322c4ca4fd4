package dev.starris.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What CSDP or SDPA made of an SDPA sparse file: the median of five solves, without the reading.
 */
record PeerSolve(double objective, double seconds) {
  private static final int SOLVES = 5;

  static PeerSolve byCsdp(Path file) {
    try (Peer peer = new Peer()) {
      double[] line =
          peer.runScript("csdp_timer.py", List.of(file.toAbsolutePath().toString())).get(0);
      return new PeerSolve(line[0], line[1]);
    } catch (IOException e) {
      throw Peer.failure("CSDP", e);
    }
  }

  /** By SDPA's own clock, around its main loop. */
  static PeerSolve bySdpa(Path file) {
    try (Peer peer = new Peer()) {
      List<PeerSolve> solves = new ArrayList<>();
      for (int i = 0; i < SOLVES; i++) {
        peer.run(
            List.of(
                "sdpa",
                "-ds",
                file.toAbsolutePath().toString(),
                "-o",
                "result",
                "-numThreads",
                "1"));
        String result = Files.readString(peer.file("result"));
        solves.add(new PeerSolve(field(result, "objValPrimal"), field(result, "main loop time")));
      }
      solves.sort(Comparator.comparingDouble(PeerSolve::seconds));
      return solves.get(SOLVES / 2);
    } catch (IOException e) {
      throw Peer.failure("SDPA", e);
    }
  }

  private static double field(String result, String name) throws IOException {
    Matcher matcher = Pattern.compile(name + " *= *(\\S+)").matcher(result);
    if (!matcher.find()) {
      throw new IOException("its output has no " + name);
    }
    return Double.parseDouble(matcher.group(1));
  }
}
