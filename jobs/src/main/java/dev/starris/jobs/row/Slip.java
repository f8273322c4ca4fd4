package dev.starris.jobs.row;

import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import java.util.function.IntUnaryOperator;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.jspecify.annotations.Nullable;

/** A way in which a user's convention may differ from starris's, and how to undo it. */
enum Slip {
  CONJUGATED_SURFACE("c_t and c_r are conjugated"),
  SWAPPED_SIDES("c_t and c_r are swapped"),
  PLAIN_LINKS("the channel is vᵀ diag(c) G + dᵀ, in place of the model's vᴴ diag(c) G + dᴴ"),
  CONJUGATED_BEAMS("w is conjugated"),
  TRANSPOSED_BEAMS("w is transposed (it is K×N, and N×K×S in a .mat file)"),
  REFLECTED_FIRST("the beams of the R users are taken to come first in w");

  /**
   * A design on a channel.
   *
   * @param whole has the time shares and the decoding order; null like {@code w} without beams
   */
  record Trial(Channel channel, ZMatrixRMaj c, @Nullable ZMatrixRMaj w, @Nullable Design whole) {
    Trial on(Channel other) {
      return new Trial(other, c, w, whole);
    }
  }

  /** Completes "the designs do better if". */
  final String condition;

  Slip(String condition) {
    this.condition = condition;
  }

  /** Whether it can happen at this point, with these beams. */
  boolean isPossible(Point point, @Nullable ZMatrixRMaj w) {
    boolean bothSides =
        point.shape().transmissionUsers() > 0 && point.shape().reflectionUsers() > 0;
    return switch (this) {
      case CONJUGATED_SURFACE, PLAIN_LINKS -> true;
      case SWAPPED_SIDES -> bothSides;
      case CONJUGATED_BEAMS -> w != null;
      case TRANSPOSED_BEAMS -> w != null && w.numRows == w.numCols;
      case REFLECTED_FIRST -> w != null && w.numRows > 1 && bothSides;
    };
  }

  Trial undo(Trial trial) {
    Channel channel = trial.channel();
    ZMatrixRMaj c = trial.c();
    ZMatrixRMaj w = trial.w();
    int split = channel.transmissionUsers();
    switch (this) {
      case CONJUGATED_SURFACE -> c = conjugate(c);
      case SWAPPED_SIDES -> c = rows(c, c.numRows, k -> k < split ? split : 0);
      case PLAIN_LINKS -> channel = withConjugatedLinks(channel);
      case CONJUGATED_BEAMS -> w = w == null ? null : conjugate(w);
      case TRANSPOSED_BEAMS -> w = w == null ? null : CommonOps_ZDRM.transpose(w, null);
      case REFLECTED_FIRST -> {
        int users = channel.users();
        w = w == null ? null : rows(w, users, k -> (k + users - split) % users);
      }
    }
    return new Trial(channel, c, w, trial.whole());
  }

  private static Channel withConjugatedLinks(Channel channel) {
    int split = channel.transmissionUsers();
    int reflected = channel.reflectionUsers();
    ZMatrixRMaj v = conjugate(channel.v());
    Channel plain =
        Channel.of(channel.g(), rows(v, split, k -> k), rows(v, reflected, k -> split + k));
    return channel
        .d()
        .map(Slip::conjugate)
        .map(d -> plain.withDirectLinks(rows(d, split, k -> k), rows(d, reflected, k -> split + k)))
        .orElse(plain);
  }

  private static ZMatrixRMaj conjugate(ZMatrixRMaj matrix) {
    ZMatrixRMaj result = matrix.createLike();
    CommonOps_ZDRM.conjugate(matrix, result);
    return result;
  }

  private static ZMatrixRMaj rows(ZMatrixRMaj matrix, int count, IntUnaryOperator source) {
    ZMatrixRMaj taken = new ZMatrixRMaj(count, matrix.numCols);
    int length = 2 * matrix.numCols;
    for (int k = 0; k < count; k++) {
      System.arraycopy(matrix.data, source.applyAsInt(k) * length, taken.data, k * length, length);
    }
    return taken;
  }
}
