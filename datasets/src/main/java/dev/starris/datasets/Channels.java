package dev.starris.datasets;

import dev.starris.model.Channel;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;

/** Builds channels from matrices that hold the users of both sides. */
public final class Channels {
  private Channels() {}

  /** The first so many rows of v and d are on the T side. */
  public static Channel of(ZMatrixRMaj g, ZMatrixRMaj v, Optional<ZMatrixRMaj> d, int transmitted) {
    Channel channel = Channel.of(g, rows(v, 0, transmitted), rows(v, transmitted, v.numRows));
    return d.map(
            direct ->
                channel.withDirectLinks(
                    rows(direct, 0, transmitted), rows(direct, transmitted, direct.numRows)))
        .orElse(channel);
  }

  public static ZMatrixRMaj rows(ZMatrixRMaj matrix, int from, int to) {
    int width = 2 * matrix.numCols;
    return new ZMatrixRMaj(
        to - from, matrix.numCols, true, Arrays.copyOfRange(matrix.data, from * width, to * width));
  }
}
