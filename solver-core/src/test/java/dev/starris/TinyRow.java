package dev.starris;

import dev.starris.model.Access;
import dev.starris.model.Channel;
import dev.starris.model.Phases;
import dev.starris.model.Role;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.ejml.data.ZMatrixRMaj;

/**
 * A tiny random model. Its users, elements and antennas differ in strength, and some links are
 * missing or nearly parallel.
 *
 * @param fixed whether the surface is set beforehand, as a baseline's is
 */
record TinyRow(Channel channel, Signals signals, Surface surface, boolean fixed) {
  static TinyRow draw(Random random, Role listener) {
    Surface surface = surface(random);
    Signals signals = signals(random, listener);
    int elements =
        surface.scheme() == Scheme.CONVENTIONAL ? 2 + 2 * random.nextInt(2) : 1 + random.nextInt(3);
    int antennas = pick(random, List.of(1, 2, 2, 2, 3, 3));
    int receivers = signals.receivers();
    int transmitted = random.nextInt(3) > 0 ? receivers / 2 : random.nextInt(receivers + 1);
    int first = transmitted * signals.userAntennas();
    int second = receivers * signals.userAntennas() - first;
    Channel channel =
        Channel.of(
            uneven(random, elements, antennas),
            uneven(random, first, elements),
            uneven(random, second, elements));
    if (random.nextBoolean()) {
      channel =
          channel.withDirectLinks(
              uneven(random, first, antennas), uneven(random, second, antennas));
    }
    return new TinyRow(channel, signals, surface, random.nextInt(12) == 0);
  }

  /** A number whose logarithm is uniform within so many decades of 1. */
  static double spread(Random random, double decades) {
    return Math.pow(10, decades * (2 * random.nextDouble() - 1));
  }

  private static Surface surface(Random random) {
    Scheme scheme =
        pick(
            random,
            List.of(
                Scheme.ES,
                Scheme.ES,
                Scheme.ES,
                Scheme.MS,
                Scheme.UES,
                Scheme.CONVENTIONAL,
                Scheme.TS));
    Surface surface = Surface.of(scheme).withEfficiency(pick(random, List.of(1.0, 1.0, 0.6)));
    if (scheme == Scheme.UES && random.nextBoolean()) {
      surface = surface.withSplit(pick(random, List.of(0.0, 0.3, 0.8, 1.0)));
    }
    return switch (random.nextInt(8)) {
      case 0 -> surface.withPhaseBits(1 + random.nextInt(3));
      case 1 -> scheme == Scheme.ES ? surface.withPhases(Phases.COUPLED) : surface;
      default -> surface.withKeptHalves(random.nextBoolean());
    };
  }

  /** With one more receiver if {@code listener} is not the role of a user. */
  private static Signals signals(Random random, Role listener) {
    List<Role> roles =
        new ArrayList<>(Collections.nCopies(pick(random, List.of(1, 2, 2, 2, 3, 3, 4)), Role.USER));
    if (listener != Role.USER) {
      roles.add(random.nextInt(roles.size() + 1), listener);
    }
    Access access =
        pick(
            random,
            List.of(Access.SDMA, Access.SDMA, Access.SDMA, Access.NOMA, Access.RSMA, Access.OMA));
    if (listener == Role.USER && access != Access.RSMA && random.nextInt(6) == 0) {
      return Signals.of(Traffic.UNICAST, TestChannels.filled(roles.size(), spread(random, 0.5)))
          .withAccess(access)
          .withUplink();
    }
    boolean multicast = access == Access.SDMA && random.nextInt(4) == 0;
    return Signals.of(
            multicast ? Traffic.MULTICAST : Traffic.UNICAST,
            roles.stream().mapToDouble(role -> spread(random, 0.5)).toArray())
        .withAccess(access)
        .withRoles(roles)
        .withUserAntennas(roles.size() < 3 && random.nextInt(5) == 0 ? 2 : 1);
  }

  private static ZMatrixRMaj uneven(Random random, int rows, int columns) {
    ZMatrixRMaj matrix = TestChannels.gaussian(random, rows, columns);
    double lineOfSight = pick(random, List.of(0.0, 0.0, 3.0));
    double[] byColumn = random.doubles(columns, 0.3, 1.5).toArray();
    for (int i = 0; i < rows; i++) {
      double strength = spread(random, 0.5);
      for (int j = 0; j < columns; j++) {
        double scale = random.nextInt(25) == 0 ? 0 : strength * byColumn[j];
        matrix.set(
            i, j, scale * (matrix.getReal(i, j) + lineOfSight), scale * matrix.getImag(i, j));
      }
    }
    return matrix;
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
