package dev.starris.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.AllSurfaces;
import dev.starris.TestChannels;
import dev.starris.internal.beams.Beamforming;
import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.direct.DirectSearch;
import dev.starris.internal.direct.DirectWorkspace;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No bound passes the best surface. A search stops at its hint, so a fault could hide behind a good
 * one: these hints are random surfaces.
 */
class ExhaustiveSearchTest {
  private static final int CHANNELS = 10;
  private static final int SURFACES = 20_000;
  private static final int NODES = 100;

  static List<Surface> surfaces() {
    List<Surface> surfaces = new ArrayList<>();
    for (Scheme scheme : List.of(Scheme.ES, Scheme.MS, Scheme.UES, Scheme.CONVENTIONAL)) {
      surfaces.add(Surface.of(scheme));
      for (int bits = 1; bits <= 3; bits++) {
        surfaces.add(Surface.of(scheme).withPhaseBits(bits));
      }
    }
    surfaces.add(Surface.of(Scheme.ES).withPhases(Phases.COUPLED));
    surfaces.add(Surface.of(Scheme.ES).withPhases(Phases.COUPLED).withPhaseBits(2));
    return surfaces;
  }

  @ParameterizedTest
  @MethodSource("surfaces")
  void noSurfaceNeedsLessPower(Surface surface) {
    for (Traffic traffic : Traffic.values()) {
      double[] gaps = new double[CHANNELS];
      for (int seed = 0; seed < CHANNELS; seed++) {
        Random random = TestChannels.random(seed);
        int antennas = traffic == Traffic.UNICAST ? 2 : 1 + seed % 3;
        Channel channel = channel(random, surface, antennas, seed % 5 == 4 ? 0 : 1, seed % 4 == 3);
        Cascade cascade =
            TestChannels.cascade(
                channel, TestChannels.demand(random, Objective.POWER, traffic, channel.users()));
        Beamforming beams = Beamforming.of(cascade.shape, cascade.targets);
        Matrix h = cascade.newChannels();
        Matrix slope = cascade.newChannels();
        DirectSearch direct = new DirectSearch(new DirectWorkspace(cascade), 1);
        // The search gets between the points of the grid.
        double least =
            Math.min(
                direct.searchOnGrid(surface).power(),
                AllSurfaces.least(
                    cascade.shape,
                    surface,
                    c -> beams.power(cascade.channels(c, h), Precision.EXACT, slope)));
        Candidate hint = randomDesign(random, direct, surface, channel);
        double bound = 0;
        for (Surface relaxed : PowerBounds.worthBounding(cascade.shape, surface)) {
          PowerBounds bounds = new PowerBounds(cascade, relaxed, NODES);
          bound = Math.max(bound, hint.feasible() ? bounds.around(cascade.targets, hint) : 0);
        }
        gaps[seed] = TestChannels.decibels(least / bound);
        assertThat(gaps[seed]).as("%s, seed %d", traffic, seed).isNotNegative();
      }
      // A bound that is far below every surface would pass whatever it did.
      assertThat(Arrays.stream(gaps).min().orElseThrow()).as("%s", traffic).isLessThan(0.1);
    }
  }

  @ParameterizedTest
  @MethodSource("surfaces")
  void noSurfaceReachesAGreaterSumRate(Surface surface) {
    for (int seed = 0; seed < CHANNELS / 2; seed++) {
      Random random = TestChannels.random(seed);
      Channel channel = channel(random, surface, 2, 1, seed % 3 == 2);
      Demand demand = TestChannels.demand(random, Objective.SUM_RATE, Traffic.UNICAST, 2);
      Cascade cascade = TestChannels.cascade(channel, demand);
      Matrix h = cascade.newChannels();
      DirectSearch direct = new DirectSearch(new DirectWorkspace(cascade), 1);
      double greatest =
          Math.max(
              1 / direct.searchOnGrid(surface).cost(),
              -AllSurfaces.least(
                  cascade.shape, surface, c -> -sumRate(cascade, cascade.channels(c, h))));
      Candidate hint = randomDesign(random, direct, surface, channel);
      assertThat(
              new PowerBounds(cascade, surface, NODES)
                  .sumRate(cascade.weights, cascade.budget(), hint))
          .as("seed %d", seed)
          .isFinite()
          .isGreaterThanOrEqualTo(greatest);
    }
  }

  private static Channel channel(
      Random random, Surface surface, int antennas, int reflected, boolean directLinks) {
    int elements = Math.max(2, AllSurfaces.elementsWithin(surface, SURFACES));
    int even = surface.scheme() == Scheme.CONVENTIONAL ? elements / 2 * 2 : elements;
    Channel channel = TestChannels.rayleigh(random, even, antennas, 1, reflected);
    return directLinks ? TestChannels.withDirectLinks(random, channel) : channel;
  }

  private static Candidate randomDesign(
      Random random, DirectSearch direct, Surface surface, Channel channel) {
    Coefficients near = new Coefficients(channel.elements());
    for (int m = 0; m < channel.elements(); m++) {
      double weight = m % 2 == 0 ? 2 : 0.5;
      near.set(0, m, weight * random.nextGaussian(), weight * random.nextGaussian());
      near.set(1, m, random.nextGaussian() / weight, random.nextGaussian() / weight);
    }
    return direct.project(surface, near, Optional.empty());
  }

  /**
   * In nats: the best of some shares of the budget in the dual uplink, whose receivers are MMSE.
   */
  private static double sumRate(Cascade cascade, Matrix h) {
    double a = Rows.energy(h, 0);
    double b = Rows.energy(h, 1);
    double overlap = Math.pow(Rows.innerRe(h, 0, h, 1), 2) + Math.pow(Rows.innerIm(h, 0, h, 1), 2);
    double best = 0;
    for (double share = 0; share <= 1; share += 0.25) {
      double p = share * cascade.budget();
      double q = cascade.budget() - p;
      best =
          Math.max(
              best,
              cascade.weights[0] * Math.log(1 + p * (a - q * overlap / (1 + q * b)))
                  + cascade.weights[1] * Math.log(1 + q * (b - p * overlap / (1 + p * a))));
    }
    return best;
  }
}
