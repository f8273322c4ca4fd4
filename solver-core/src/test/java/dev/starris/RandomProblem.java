package dev.starris;

import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** A problem of random size, scale, targets and variant. Some are degenerate on purpose. */
public record RandomProblem(Channel channel, Demand demand, Surface surface, String label) {
  public static RandomProblem of(long seed) {
    Random random = TestChannels.random(seed);
    int elements = 1 + random.nextInt(9);
    int antennas = 1 + random.nextInt(4);
    boolean crowd = random.nextInt(3) == 0;
    int transmitted = crowd ? 1 + random.nextInt(3) : 1;
    int reflected = crowd ? 1 + random.nextInt(2) : 1;
    ZMatrixRMaj g = TestChannels.gaussian(random, elements, antennas);
    ZMatrixRMaj vT = TestChannels.gaussian(random, transmitted, elements);
    ZMatrixRMaj vR = TestChannels.gaussian(random, reflected, elements);
    String oddity = degenerate(random, g, vT, vR);
    double gain = Math.pow(10, random.nextInt(13) - 9);
    Arrays.setAll(g.data, i -> gain * g.data[i]);
    Channel channel = Channel.of(g, vT, vR);
    if (random.nextInt(4) == 0) {
      ZMatrixRMaj dT = TestChannels.gaussian(random, transmitted, antennas);
      ZMatrixRMaj dR = TestChannels.gaussian(random, reflected, antennas);
      double strength = gain * Math.pow(10, random.nextInt(4) - 2);
      Arrays.setAll(dT.data, i -> strength * dT.data[i]);
      Arrays.setAll(dR.data, i -> strength * dR.data[i]);
      channel = channel.withDirectLinks(dT, dR);
    }
    Demand demand = demand(random, channel.users());
    Surface surface = surface(random);
    String label =
        String.format(
            "seed %d: M %d N %d users %d+%d direct %b %s %s %.0f dB %s %s bits %d",
            seed,
            elements,
            antennas,
            transmitted,
            reflected,
            channel.d().isPresent(),
            oddity,
            demand.traffic(),
            TestChannels.decibels(demand.sinr(0)),
            surface.scheme(),
            surface.phases(),
            surface.phaseBits().orElse(0));
    return new RandomProblem(channel, demand, surface, label);
  }

  public Result solve(Solver solver) {
    return solver.solve(channel, demand, surface);
  }

  private static String degenerate(Random random, ZMatrixRMaj g, ZMatrixRMaj vT, ZMatrixRMaj vR) {
    switch (random.nextInt(12)) {
      case 0 -> {
        CommonOps_ZDRM.mult(
            TestChannels.gaussian(random, g.numRows, 1),
            TestChannels.gaussian(random, 1, g.numCols),
            g);
        return "rank-one";
      }
      case 1 -> {
        System.arraycopy(vT.data, 0, vR.data, 0, 2 * vT.numCols);
        return "mirrored";
      }
      case 2 -> {
        Arrays.fill(g.data, 0, 2 * g.numCols, 0);
        return "dead-element";
      }
      case 3 -> {
        Arrays.setAll(vR.data, i -> 1e-3 * vR.data[i]);
        return "far-side";
      }
      case 4 -> {
        Stream.of(g, vT, vR)
            .forEach(link -> Arrays.setAll(link.data, i -> i % 2 == 0 ? link.data[i] : 0));
        return "real";
      }
      default -> {
        return "plain";
      }
    }
  }

  private static Demand demand(Random random, int users) {
    double level = 50 * random.nextDouble() - 25;
    double spread = random.nextBoolean() ? 0 : 10;
    double[] sinr =
        random.doubles(users).map(x -> Math.pow(10, (level + spread * x) / 10)).toArray();
    double noise = Math.pow(10, -random.nextInt(16));
    double[] noises = random.doubles(users).map(x -> noise * (1 + spread * x)).toArray();
    return Demand.perUser(random.nextBoolean() ? Traffic.UNICAST : Traffic.MULTICAST, sinr, noises);
  }

  private static Surface surface(Random random) {
    List<Scheme> schemes = List.of(Scheme.values());
    Surface surface = Surface.of(schemes.get(random.nextInt(schemes.size())));
    surface = random.nextInt(3) == 0 ? surface.withPhases(Phases.COUPLED) : surface;
    surface =
        random.nextInt(4) == 0 ? surface.withEfficiency(0.2 + 0.8 * random.nextDouble()) : surface;
    return random.nextInt(4) == 0
        ? surface.withPhaseBits((surface.couplesPhases() ? 2 : 1) + random.nextInt(3))
        : surface;
  }
}
