package dev.starris.datasets.fading;

import dev.starris.model.Channel;
import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;

/**
 * Turns a channel into what a designer knows of it. Each entry of a link gains an independent
 * complex Gaussian error. The links are G, and each user's v_k and d_k.
 *
 * @param ratio of the error's variance to the link's mean squared entry in that realization
 */
public record EstimationError(double ratio, long seed) {
  /** The draws depend only on the seed and the index, so every ratio scales the same errors. */
  public Channel estimate(Channel truth, long realization) {
    ZMatrixRMaj g = truth.g();
    disturb(g.data, 0, g.getDataLength(), realization, 0);
    ZMatrixRMaj v = disturbed(truth.v(), realization, 1);
    int split = truth.transmissionUsers();
    Channel estimate = Channel.of(g, rows(v, 0, split), rows(v, split, v.numRows));
    return truth
        .d()
        .map(d -> disturbed(d, realization, 2))
        .map(d -> estimate.withDirectLinks(rows(d, 0, split), rows(d, split, d.numRows)))
        .orElse(estimate);
  }

  private ZMatrixRMaj disturbed(ZMatrixRMaj users, long realization, int firstLink) {
    for (int user = 0; user < users.numRows; user++) {
      int start = users.getIndex(user, 0);
      disturb(users.data, start, 2 * users.numCols, realization, firstLink + 2 * user);
    }
    return users;
  }

  private void disturb(double[] parts, int start, int count, long realization, int link) {
    double squares = 0;
    for (int i = start; i < start + count; i++) {
      squares += parts[i] * parts[i];
    }
    double deviation = Math.sqrt(ratio * squares / count);
    // The channels themselves take the streams from 0 up.
    double[] errors =
        RandomStreams.normals(new RandomStreams(seed).of(realization, -1 - link), count);
    for (int i = 0; i < count; i++) {
      parts[start + i] += deviation * errors[i];
    }
  }

  private static ZMatrixRMaj rows(ZMatrixRMaj matrix, int from, int to) {
    double[] parts =
        Arrays.copyOfRange(matrix.data, matrix.getIndex(from, 0), matrix.getIndex(to, 0));
    return new ZMatrixRMaj(to - from, matrix.numCols, true, parts);
  }
}
