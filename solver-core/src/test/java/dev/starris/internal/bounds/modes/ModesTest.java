package dev.starris.internal.bounds.modes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.TestChannels;
import dev.starris.internal.bounds.Slopes;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Channel;
import dev.starris.model.Scheme;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The steps of the bounds on the modes, each against brute force. */
class ModesTest {
  @Property(tries = 30, seed = "1")
  void theMixturesGradientMatchesFiniteDifferences(@ForAll long seed) {
    Random random = TestChannels.random(seed);
    int columns = 1 + random.nextInt(3);
    Channel channel =
        TestChannels.withDirectLinks(
            random, TestChannels.rayleigh(random, 3, columns, 2, random.nextInt(3)));
    Antennas free =
        Antennas.of(
            TestChannels.cascade(channel, TestChannels.demand(channel, Traffic.UNICAST, 1)),
            random.nextBoolean() ? Scheme.ES : Scheme.UES);
    Antennas antennas = random.nextInt(3) > 0 ? free : free.withShares(0.3, 0.7);
    Mixture mixture = new Mixture(antennas, 2, 1);
    mixture.load(
        antennas.rows().stream().map(Antennas.Row::paths).toArray(Matrix[]::new),
        random.doubles(columns, 0.1, 1).toArray());

    Slopes.check(mixture::evaluate, mixture.unit);
  }

  @Property(tries = 100, seed = "2")
  void aRateCurveIsJustAboveTheBestAmplitudes(@ForAll long seed) {
    Random random = TestChannels.random(seed);
    double[] d = random.doubles(3, 0.5, 1).sorted().toArray();
    double[] c = random.doubles(3, 0.3, 1).sorted().toArray();
    double[] weights = {1, random.nextDouble(0.7, 1), random.nextDouble(0.3, 0.7)};
    double power = Math.pow(10, random.nextDouble(-3, 4));
    double best = 0;
    for (int first = 0; first <= 100; first++) {
      for (int second = 0; first + second <= 100; second++) {
        int[] percent = {first, second, 100 - first - second};
        double nats = 0;
        for (int n = 0; n < 3; n++) {
          double x = percent[n] / 100.0 * Math.sqrt(2 * power) / (d[n] * c[n]);
          nats += weights[n] * Math.log1p(x * x);
        }
        best = Math.max(best, nats);
      }
    }

    assertThat(new RateCurve(new Certificate(d, c, 2), weights).at(power) / best)
        .isBetween(1 - 1e-12, 1.05);
  }

  /** Three users on two modes: the first mode takes at least the greatest load. */
  @Property(tries = 200, seed = "3")
  void theCheapestLoadsCostNoMoreThanAnyOthers(@ForAll long seed) {
    Random random = TestChannels.random(seed);
    double theta = Math.pow(10, random.nextDouble(-3, 4));
    double[] prices = random.doubles(2, 0.1, 1).sorted().toArray();
    double[] loads = {
      random.nextDouble(0.6, 0.9), random.nextDouble(0.4, 0.6), random.nextDouble(0.1, 0.4)
    };
    double total = Arrays.stream(loads).sum();
    double least = Double.POSITIVE_INFINITY;
    for (double z = Math.max(loads[0], total - 1 + 1e-9); z < 1; z += 1e-4) {
      least = Math.min(least, prices[0] * q(z, theta) + prices[1] * q(total - z, theta));
    }

    double[] cheapest = new LoadCost(theta, total / (2 - total)).cheapest(prices, loads);

    // The greater θ is, the less of q is concave and lost to the polyline.
    assertThat((prices[0] * cheapest[0] + prices[1] * cheapest[1]) / least)
        .isBetween(theta > 100 ? 0.99 : 0.5, 1.0);
  }

  private static double q(double z, double theta) {
    return Math.sqrt(z + theta * z * z / (1 - z));
  }
}
