package dev.starris.internal.bounds.twousers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.TestChannels;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GainPowerTest {
  private static Gains randomGains(Random random) {
    return new Gains(random.nextDouble(), random.nextDouble(), random.nextDouble());
  }

  @Property(tries = 100, seed = "1")
  void noPointOfAPolytopeFallsBelowItsBound(@ForAll long seed) {
    Random random = TestChannels.random(seed);
    GainPower power =
        new GainPower(
            random.doubles(2, -2, 3).map(x -> Math.pow(10, x)).toArray(),
            Math.pow(10, random.nextInt(5) - 2),
            3);
    List<Gains> normals =
        Stream.generate(() -> randomGains(random).towards(new Gains(-1, -1, 0), 0.2))
            .limit(6)
            .toList();
    Polytope polytope = Polytope.box(new Gains(1, 1, 1));
    for (Gains normal : normals) {
      polytope = polytope.clip(normal, 0.4);
    }
    double least =
        Stream.generate(() -> randomGains(random))
            .limit(3000)
            .filter(point -> normals.stream().allMatch(normal -> normal.dot(point) <= 0.4))
            .mapToDouble(power::at)
            .min()
            .orElseThrow();
    assertThat(power.leastOver(polytope, 0, Double.POSITIVE_INFINITY).bound())
        .isPositive()
        .isLessThanOrEqualTo(least);
  }

  @Property(tries = 100, seed = "2")
  void theBoundOverOnePointIsItsPower(@ForAll long seed) {
    Random random = TestChannels.random(seed);
    GainPower power =
        new GainPower(random.doubles(2, -1, 3).map(x -> Math.pow(10, x)).toArray(), 0.5, 3);
    Gains point = new Gains(1, 1, random.nextDouble(0.1, 1));
    Polytope single = new Polytope(List.of(new Polytope.Vertex(point, 0)), 0);
    assertThat(power.leastOver(single, 0, Double.POSITIVE_INFINITY).bound())
        .isCloseTo(power.at(point), withinPercentage(1e-4));
  }

  @Test
  void cuttingACornerOffACubeLeavesTenVertices() {
    List<Gains> points =
        Polytope.box(new Gains(1, 1, 1)).clip(new Gains(1, 1, 1), 2.5).vertices().stream()
            .map(Polytope.Vertex::point)
            .toList();
    assertThat(points)
        .hasSize(10)
        .contains(new Gains(0.5, 1, 1), new Gains(1, 0.5, 1), new Gains(1, 1, 0.5))
        .doesNotContain(new Gains(1, 1, 1));
  }
}
