package dev.starris.benchmarks;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.paper.PhaseRelaxation;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Algorithm 3's relaxation: the greatest ⟨H H^H, Q⟩ over Q ⪰ 0 with a unit diagonal. */
final class RelaxationRow {
  private static final int ELEMENTS = 50;
  private static final int REALIZATIONS = 8;

  private RelaxationRow() {}

  static void run() {
    List<Cascade> users =
        PaperSetting.channels(ELEMENTS, REALIZATIONS).stream()
            .map(RelaxationRow::firstUser)
            .toList();
    List<PhaseRelaxation> relaxations = users.stream().map(PhaseRelaxation::new).toList();
    double ours =
        Stopwatch.seconds(() -> relaxations.stream().mapToDouble(RelaxationRow::solve).sum());
    double csdp = 0;
    double sdpa = 0;
    try (Peer scratch = new Peer()) {
      for (int i = 0; i < REALIZATIONS; i++) {
        Path file =
            Files.writeString(scratch.file("relaxation.dat-s"), realEmbedding(users.get(i)));
        double value = solve(relaxations.get(i));
        csdp += agreeing("CSDP", PeerSolve.byCsdp(file), value);
        sdpa += agreeing("SDPA", PeerSolve.bySdpa(file), value);
      }
    } catch (IOException e) {
      throw new NotMeasuredException("cannot write a scratch file: " + e.getMessage(), e);
    }
    Report.speedUp(
        "the relaxation, M = " + ELEMENTS, ours / REALIZATIONS, "CSDP", csdp / REALIZATIONS);
    Report.speedUp(
        "the relaxation, M = " + ELEMENTS, ours / REALIZATIONS, "SDPA", sdpa / REALIZATIONS);
  }

  /** With a checked dual, as the peers give one too. */
  private static double solve(PhaseRelaxation relaxation) {
    double value = relaxation.relax();
    NotMeasuredException.requireAgreement("the dual bound", value, relaxation.dualBound(), 1e-5);
    return value;
  }

  private static double agreeing(String name, PeerSolve peer, double value) {
    NotMeasuredException.requireAgreement(name + "'s optimum", value, peer.objective(), 1e-6);
    return peer.seconds();
  }

  private static Cascade firstUser(Channel channel) {
    Demand demand = PaperSetting.demand(Traffic.UNICAST);
    Shape shape = Shape.of(channel, demand);
    return new Cascade(shape.alone()).loadAlone(new Cascade(shape).load(channel, demand, 1), 0);
  }

  /** [Re, −Im; Im, Re], of size 2M, with one constraint on the sum of each two diagonal entries. */
  private static String realEmbedding(Cascade user) {
    int antennas = user.shape.antennas();
    Matrix h = user.copyUser(0, Matrix.complex(ELEMENTS, antennas));
    Matrix gain =
        Matrix.complex(ELEMENTS, ELEMENTS)
            .setProduct(h, Matrix.complex(antennas, ELEMENTS).setAdjoint(h));
    StringBuilder text =
        new StringBuilder(ELEMENTS + "\n1\n" + 2 * ELEMENTS + "\n" + "1 ".repeat(ELEMENTS) + "\n");
    for (int i = 0; i < ELEMENTS; i++) {
      addEntry(text, i + 1, i, i, 1);
      addEntry(text, i + 1, ELEMENTS + i, ELEMENTS + i, 1);
      for (int j = 0; j < ELEMENTS; j++) {
        addEntry(text, 0, i, j, gain.re[i][j]);
        addEntry(text, 0, ELEMENTS + i, ELEMENTS + j, gain.re[i][j]);
        addEntry(text, 0, i, ELEMENTS + j, -gain.im[i][j]);
      }
    }
    return text.toString();
  }

  private static void addEntry(StringBuilder text, int matrix, int row, int column, double value) {
    if (row <= column) {
      text.append(matrix + " 1 " + (row + 1) + " " + (column + 1) + " " + value + "\n");
    }
  }
}
