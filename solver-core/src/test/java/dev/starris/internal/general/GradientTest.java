package dev.starris.internal.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.RandomModel;
import dev.starris.RandomModel.Part;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.direct.Descent;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.optim.SphereDescent;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.signals.Choice;
import dev.starris.internal.surface.Hardware;
import dev.starris.internal.surface.Layout;
import dev.starris.internal.surface.Listening;
import dev.starris.model.Access;
import dev.starris.model.Evaluation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GradientTest {
  private static final double STEP = 1e-6;

  static Stream<List<Part>> parts() {
    return Stream.concat(
        RandomModel.pairs(),
        Stream.of(
            List.of(Part.RSMA, Part.SECRECY, Part.ACTIVE, Part.USER_ANTENNAS),
            List.of(Part.OMA, Part.HARVEST, Part.ACTIVE, Part.SEVERAL_SURFACES),
            List.of(Part.TS, Part.SECRECY, Part.HARVEST, Part.USER_ANTENNAS, Part.ANTENNA_LIMITS),
            List.of(Part.UPLINK, Part.NOMA, Part.GROUPS, Part.FORMULA)));
  }

  /** At a random point, in the first round and with the multipliers of a second. */
  @ParameterizedTest
  @MethodSource("parts")
  void theGradientMatchesFiniteDifferencesAndTheValueTheEvaluator(List<Part> parts) {
    RandomModel.of(parts.toString().hashCode(), parts).ifPresent(GradientTest::check);
  }

  private static void check(Problem problem) {
    Random random = new Random(1);
    Listening listening = Listening.of(problem);
    Hardware hardware = Hardware.of(problem, listening);
    GeneralFunction function = new GeneralFunction(problem, listening, hardware);
    Descent descent = new Descent(hardware, function, (size, unused) -> new SphereDescent(size));
    Layout layout = hardware.layout();
    double[] point = descent.newPoint(layout);
    Coefficients surface = new Coefficients(hardware.elements());
    for (double[] side : surface.sides) {
      Arrays.setAll(side, i -> random.nextGaussian());
    }
    layout.relabel(surface);
    layout.read(surface, point);
    layout.expand(point, surface);
    function.link.connect(
        hardware.channels(surface, hardware.newChannels()), hardware.newChannels());
    int users = problem.demand().users();
    boolean ordered = problem.demand().access() == Access.NOMA && !problem.inTurn();
    function.link.choose(
        new Choice((1 << users) - 1, ordered ? List.of(1, 0, 2).subList(0, users) : List.of()));
    function.link.start(1, new SplittableRandom(1));
    function.startUnknowns(random::nextDouble);
    function.lagrangian.restart(false);
    double[] start = function.present();
    // Through the function, so that what a rule of the beams fixes stays fixed.
    Arrays.setAll(start, i -> start[i] + 0.1 * random.nextGaussian());
    descent.setVariables(layout, point, start);
    descent.value(layout, point);
    descent.setVariables(layout, point, function.present());

    for (int round = 0; round < 2; round++) {
      double[] gradient = new double[point.length];
      assertThat(descent.evaluate(layout, point, gradient)).isFinite();
      // The gradient is 0 in what is fixed, and a direction leaves that alone.
      double[] direction =
          Arrays.stream(gradient).map(slope -> slope == 0 ? 0 : random.nextGaussian()).toArray();
      double slope = Vectors.dot(gradient, direction, point.length);
      double difference =
          descent.value(layout, moved(point, direction, STEP))
              - descent.value(layout, moved(point, direction, -STEP));
      assertThat(difference / (2 * STEP)).isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
      descent.evaluate(layout, point, gradient);
      function.lagrangian.tighten();
    }

    function.lagrangian.standing();
    double[] rates = function.link.rates().stream().mapToDouble(rate -> rate.value).toArray();
    Evaluation verdict = problem.judge(hardware.write(surface, function.write()));
    assertThat(verdict.rates()).containsExactly(rates, within(1e-8));
  }

  private static double[] moved(double[] point, double[] direction, double step) {
    return IntStream.range(0, point.length)
        .mapToDouble(i -> point[i] + step * direction[i])
        .toArray();
  }
}
