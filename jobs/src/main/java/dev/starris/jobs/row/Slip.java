package dev.starris.jobs.row;

import dev.starris.datasets.Division;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import dev.starris.model.Role;
import dev.starris.model.Signals;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** A way in which a user's convention may differ from starris's, and how to undo it. */
enum Slip {
  CONJUGATED_SURFACE("c_t and c_r are conjugated"),
  SWAPPED_SIDES("c_t and c_r are swapped"),
  CONJUGATED_SCATTERING("scattering is conjugated"),
  SWAPPED_SCATTERING("the two matrices of scattering are swapped"),
  TRANSPOSED_SCATTERING("the matrices of scattering are transposed"),
  PLAIN_LINKS("the channel is vᵀ diag(c) G + dᵀ, in place of the model's vᴴ diag(c) G + dᴴ"),
  CONJUGATED_BEAMS("w is conjugated"),
  TRANSPOSED_BEAMS("w is transposed (it is K×N, and N×K×S in a .mat file)"),
  REFLECTED_FIRST("the beams of the R users are taken to come first in w"),
  COMMON_FIRST("the common beam is taken to come first in w"),
  REVERSED_ORDER("decoding_order is reversed");

  /**
   * A design on a channel.
   *
   * @param whole false if only its surface counts
   */
  record Trial(Channel channel, Design design, boolean whole) {
    Trial on(Channel other) {
      return new Trial(other, design, whole);
    }

    Trial with(Design other) {
      return new Trial(channel, other, whole);
    }
  }

  /** Completes "the designs do better if". */
  final String condition;

  Slip(String condition) {
    this.condition = condition;
  }

  /** Whether it can happen to designs like this one. */
  boolean isPossible(Signals signals, Trial trial) {
    Channel channel = trial.channel();
    boolean diagonal = trial.design().scattering().isEmpty();
    boolean bothSides = channel.transmissionUsers() > 0 && channel.reflectionUsers() > 0;
    ZMatrixRMaj w = trial.design().beamformers();
    int beams = trial.whole() ? w.numRows : 0;
    int behind = usersBehind(signals, channel);
    return switch (this) {
      case CONJUGATED_SURFACE -> diagonal;
      case SWAPPED_SIDES -> diagonal && bothSides && channel.surfaces().length == 1;
      case CONJUGATED_SCATTERING, SWAPPED_SCATTERING, TRANSPOSED_SCATTERING -> !diagonal;
      case PLAIN_LINKS -> true;
      case CONJUGATED_BEAMS -> beams > 0;
      case TRANSPOSED_BEAMS -> beams > 0 && beams == w.numCols;
      case REFLECTED_FIRST ->
          beams > signals.beamsPerStream(channel.antennas())
              && behind > 0
              && behind < signals.users();
      case COMMON_FIRST -> beams > 0 && trial.design().commonRates().length > 0;
      case REVERSED_ORDER -> trial.whole() && trial.design().decodingOrder().length > 1;
    };
  }

  Trial undo(Signals signals, Trial trial) {
    Design design = trial.design();
    ZMatrixRMaj w = design.beamformers();
    int split = trial.channel().transmissionUsers() / signals.userAntennas();
    return switch (this) {
      case CONJUGATED_SURFACE, CONJUGATED_SCATTERING ->
          trial.with(Designs.withEachMatrix(design, Slip::conjugate));
      case SWAPPED_SIDES ->
          trial.with(
              Designs.withEachMatrix(design, c -> rows(c, c.numRows, r -> r < split ? split : 0)));
      case SWAPPED_SCATTERING ->
          trial.with(design.withScattering(design.scattering().get(1), design.scattering().get(0)));
      case TRANSPOSED_SCATTERING -> trial.with(Designs.transposed(design));
      case PLAIN_LINKS -> trial.on(withConjugatedLinks(trial.channel()));
      case CONJUGATED_BEAMS -> trial.with(design.withBeamformers(conjugate(w)));
      case TRANSPOSED_BEAMS ->
          trial.with(design.withBeamformers(CommonOps_ZDRM.transpose(w, null)));
      case REFLECTED_FIRST -> {
        int each = signals.beamsPerStream(w.numCols);
        int own = each * signals.users();
        int reflected = own - each * usersBehind(signals, trial.channel());
        yield trial.with(
            design.withBeamformers(rows(w, w.numRows, k -> k < own ? (k + reflected) % own : k)));
      }
      case COMMON_FIRST ->
          trial.with(design.withBeamformers(rows(w, w.numRows, k -> (k + 1) % w.numRows)));
      case REVERSED_ORDER -> {
        int[] order = design.decodingOrder();
        yield trial.with(
            design.withDecodingOrder(
                IntStream.range(0, order.length).map(i -> order[order.length - 1 - i]).toArray()));
      }
    };
  }

  private static int usersBehind(Signals signals, Channel channel) {
    return (int)
        Arrays.stream(signals.receivers(Role.USER))
            .filter(r -> r * signals.userAntennas() < channel.transmissionUsers())
            .count();
  }

  private static Channel withConjugatedLinks(Channel channel) {
    int split = channel.transmissionUsers();
    int reflected = channel.reflectionUsers();
    ZMatrixRMaj v = conjugate(channel.v());
    Channel plain =
        Division.of(channel)
            .applyTo(
                Channel.of(
                    channel.g(), rows(v, split, k -> k), rows(v, reflected, k -> split + k)));
    return channel
        .d()
        .map(Slip::conjugate)
        .map(d -> plain.withDirectLinks(rows(d, split, k -> k), rows(d, reflected, k -> split + k)))
        .orElse(plain);
  }

  static ZMatrixRMaj conjugate(ZMatrixRMaj matrix) {
    ZMatrixRMaj result = matrix.createLike();
    CommonOps_ZDRM.conjugate(matrix, result);
    return result;
  }

  static ZMatrixRMaj rows(ZMatrixRMaj matrix, int count, IntUnaryOperator source) {
    ZMatrixRMaj taken = new ZMatrixRMaj(count, matrix.numCols);
    int length = 2 * matrix.numCols;
    for (int k = 0; k < count; k++) {
      System.arraycopy(matrix.data, source.applyAsInt(k) * length, taken.data, k * length, length);
    }
    return taken;
  }
}
