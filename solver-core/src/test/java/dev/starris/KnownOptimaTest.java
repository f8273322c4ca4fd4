package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** With one antenna, aligned phases are optimal and the rest is a closed form or a small search. */
class KnownOptimaTest {
  private static final int ELEMENTS = 7;
  private static final double TARGET = 0.5;

  private static Solver solver(Method method) {
    return new Solver(SolverSettings.defaults().withMethod(method));
  }

  private static double pathGain(Channel channel, int user, int m) {
    return Math.hypot(channel.v().getReal(user, m), channel.v().getImag(user, m))
        * Math.hypot(channel.g().getReal(m, 0), channel.g().getImag(m, 0));
  }

  private static double gain(Channel channel, int user, IntPredicate serves) {
    return Math.pow(
        IntStream.range(0, ELEMENTS)
            .filter(serves)
            .mapToDouble(m -> pathGain(channel, user, m))
            .sum(),
        2);
  }

  private static double power(Traffic traffic, double a, double b) {
    return traffic == Traffic.MULTICAST
        ? TARGET / Math.min(a, b)
        : TARGET / (1 - TARGET) * (1 / a + 1 / b);
  }

  private static double leastOnUnitInterval(DoubleUnaryOperator function) {
    double low = 0;
    double high = 1;
    while (high - low > 1e-12) {
      double third = (high - low) / 3;
      if (function.applyAsDouble(low + third) < function.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return function.applyAsDouble(low);
  }

  private static Result assertReaches(
      double optimum, Channel channel, Traffic traffic, Scheme scheme, Method method) {
    Result result =
        solver(method)
            .solve(channel, TestChannels.demand(channel, traffic, TARGET), Surface.of(scheme));
    assertThat(TestChannels.power(result)).isCloseTo(optimum, withinPercentage(1e-3));
    assertThat(result.lowerBoundWatts().orElseThrow()).isLessThanOrEqualTo(optimum);
    return result;
  }

  @Property(tries = 12, seed = "1")
  void energySplitting(
      @ForAll long seed,
      @ForAll Traffic traffic,
      @ForAll(supplier = Plain.Methods.class) Method method) {
    Channel channel = TestChannels.rayleigh(seed, ELEMENTS, 1);
    // The frontier of the two amplitudes maximises a weighted sum of them.
    double optimum =
        leastOnUnitInterval(
            weight -> {
              double t = 0;
              double r = 0;
              for (int m = 0; m < ELEMENTS; m++) {
                double angle =
                    Math.atan2(
                        (1 - weight) * pathGain(channel, 1, m), weight * pathGain(channel, 0, m));
                t += Math.cos(angle) * pathGain(channel, 0, m);
                r += Math.sin(angle) * pathGain(channel, 1, m);
              }
              return power(traffic, t * t, r * r);
            });
    assertThat(
            assertReaches(optimum, channel, traffic, Scheme.ES, method)
                .lowerBoundWatts()
                .orElseThrow())
        .isCloseTo(optimum, withinPercentage(0.23));
  }

  @Property(tries = 12, seed = "2")
  void uniformSplitting(
      @ForAll long seed,
      @ForAll Traffic traffic,
      @ForAll(supplier = Plain.Methods.class) Method method) {
    Channel channel = TestChannels.rayleigh(seed, ELEMENTS, 1);
    double a = gain(channel, 0, m -> true);
    double b = gain(channel, 1, m -> true);
    assertReaches(
        leastOnUnitInterval(beta -> power(traffic, beta * a, (1 - beta) * b)),
        channel,
        traffic,
        Scheme.UES,
        method);
  }

  @Property(tries = 12, seed = "3")
  void modeSwitching(
      @ForAll long seed,
      @ForAll Traffic traffic,
      @ForAll(supplier = Plain.Methods.class) Method method) {
    Channel channel = TestChannels.rayleigh(seed, ELEMENTS, 1);
    double optimum =
        IntStream.range(0, 1 << ELEMENTS)
            .mapToDouble(
                modes ->
                    power(
                        traffic,
                        gain(channel, 0, m -> ((modes >> m) & 1) == 0),
                        gain(channel, 1, m -> ((modes >> m) & 1) == 1)))
            .min()
            .orElseThrow();
    assertReaches(optimum, channel, traffic, Scheme.MS, method);
  }

  @Property(tries = 12, seed = "4")
  void conventionalSurfaces(
      @ForAll long seed,
      @ForAll Traffic traffic,
      @ForAll(supplier = Plain.Methods.class) Method method) {
    Channel channel = TestChannels.rayleigh(seed, ELEMENTS, 1);
    assertReaches(
        power(traffic, gain(channel, 0, m -> m < 3), gain(channel, 1, m -> m >= 3)),
        channel,
        traffic,
        Scheme.CONVENTIONAL,
        method);
  }

  @Property(tries = 12, seed = "5")
  void timeSwitching(
      @ForAll long seed,
      @ForAll Traffic traffic,
      @ForAll(supplier = Plain.Methods.class) Method method) {
    Channel channel = TestChannels.rayleigh(seed, ELEMENTS, 1);
    DoubleUnaryOperator energy = share -> share * (Math.pow(1 + TARGET, 1 / share) - 1);
    double optimum =
        leastOnUnitInterval(
            share ->
                energy.applyAsDouble(share) / gain(channel, 0, m -> true)
                    + energy.applyAsDouble(1 - share) / gain(channel, 1, m -> true));
    assertThat(
            assertReaches(optimum, channel, traffic, Scheme.TS, method)
                .lowerBoundWatts()
                .orElseThrow())
        .isCloseTo(optimum, withinPercentage(1e-3));
  }

  @Property(tries = 10, seed = "6")
  void lossesScaleThePower(@ForAll long seed, @ForAll Scheme scheme) {
    Channel channel = TestChannels.rayleigh(seed, ELEMENTS, 3);
    Demand demand = TestChannels.demand(channel, Traffic.UNICAST, 2);
    double lossless =
        TestChannels.power(solver(Method.DIRECT).solve(channel, demand, Surface.of(scheme)));
    double lossy =
        TestChannels.power(
            solver(Method.DIRECT).solve(channel, demand, Surface.of(scheme).withEfficiency(0.4)));
    assertThat(lossy).isCloseTo(lossless / 0.4, withinPercentage(1e-4));
  }
}
