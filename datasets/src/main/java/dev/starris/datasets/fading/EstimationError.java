package dev.starris.datasets.fading;

import dev.starris.datasets.Channels;
import dev.starris.datasets.Division;
import dev.starris.model.Channel;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/**
 * Turns a channel into what a designer knows of it. Each entry of a link gains an independent
 * complex Gaussian error. The links are each surface's part of G and of every v_k, and every d_k.
 *
 * @param ratio of the error's variance to the link's mean squared entry in that realization
 */
public record EstimationError(double ratio, long seed) {
  /** The draws depend only on the seed and the index, so every ratio scales the same errors. */
  public Channel estimate(Channel truth, long realization) {
    int[] surfaces = truth.surfaces();
    ZMatrixRMaj g = truth.g();
    disturb(
        g.data,
        0,
        IntStream.of(surfaces).map(count -> count * g.numCols).toArray(),
        realization,
        0);
    ZMatrixRMaj v = disturbed(truth.v(), surfaces, realization, 1);
    Optional<ZMatrixRMaj> d =
        truth.d().map(direct -> disturbed(direct, new int[] {direct.numCols}, realization, 2));
    return Division.of(truth).applyTo(Channels.of(g, v, d, truth.transmissionUsers()));
  }

  private ZMatrixRMaj disturbed(ZMatrixRMaj users, int[] links, long realization, int firstStream) {
    for (int user = 0; user < users.numRows; user++) {
      disturb(users.data, users.getIndex(user, 0), links, realization, firstStream + 2 * user);
    }
    return users;
  }

  /** From {@code start} on, {@code parts} holds links with these numbers of entries. */
  private void disturb(double[] parts, int start, int[] links, long realization, int stream) {
    // The channels themselves take the streams from 0 up.
    double[] errors =
        RandomStreams.normals(
            new RandomStreams(seed).of(realization, -1 - stream), 2 * IntStream.of(links).sum());
    int from = start;
    for (int entries : links) {
      int to = from + 2 * entries;
      double squares = 0;
      for (int i = from; i < to; i++) {
        squares += parts[i] * parts[i];
      }
      double deviation = Math.sqrt(ratio * squares / (to - from));
      for (int i = from; i < to; i++) {
        parts[i] += deviation * errors[i - start];
      }
      from = to;
    }
  }
}
