package dev.starris.datasets.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.fading.UserArea.Disc;
import dev.starris.datasets.fading.Waves.Front;
import dev.starris.model.Channel;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;

/** Turned surfaces, users' arrays and the three kinds of wave, against geometry. */
class LineOfSightTest {
  private static final Link IN_SIGHT = new Link(1, 0, Double.POSITIVE_INFINITY);
  private static final Link RAYLEIGH = new Link(1, 2, 0);
  private static final Position BASE = new Position(-3000, 0, 2500);
  private static final Position USER = new Position(1500, 7000, -400);
  private static final List<SurfacePlace> TURNED =
      List.of(
          new SurfacePlace(new Position(0, 5000, 500), 8, 35, -20),
          new SurfacePlace(new Position(900, 3000, 0), 5, -110, 70));

  /** The wavelength is 1 mm. */
  private static Scene scene(
      List<SurfacePlace> surfaces, UserArea user, int antennas, Link link, Front front) {
    return new Scene(
        new ChannelShape(surfaces.stream().mapToInt(SurfacePlace::elements).sum(), 3, 1, 0),
        BASE,
        surfaces,
        new SurfaceGrid(3, 0.3, SurfaceGrid.Correlation.NONE),
        List.of(user),
        antennas,
        link,
        link,
        Optional.of(link),
        new Waves(front, 299_792_458e3));
  }

  private static Channel channel(Scene scene, long index) {
    return new RicianModel(scene, 1).realization(index);
  }

  @Test
  void farAwaySphericalWavesAreThePlaneOnes() {
    for (SurfacePlace surface : TURNED) {
      for (UserArea user : List.of(new Disc(USER, 50, 0), new UserArea.HalfCircle(4000))) {
        Channel plane = channel(scene(List.of(surface), user, 2, IN_SIGHT, Front.PLANE), 0);
        Channel exact = channel(scene(List.of(surface), user, 2, IN_SIGHT, Front.SPHERICAL), 0);

        assertSameButForOnePhase(plane.g(), exact.g());
        assertSameButForOnePhase(plane.v(), exact.v());
        assertSameButForOnePhase(plane.d().orElseThrow(), exact.d().orElseThrow());
      }
    }
  }

  private static void assertSameButForOnePhase(ZMatrixRMaj plane, ZMatrixRMaj exact) {
    for (int i = 0; i < plane.getNumElements(); i++) {
      assertThat(Math.cos(phase(exact, i) - phase(exact, 0) - phase(plane, i)))
          .isCloseTo(1, within(1e-8));
    }
  }

  private static double phase(ZMatrixRMaj link, int entry) {
    return Math.atan2(link.data[2 * entry + 1], link.data[2 * entry]);
  }

  /** Turned by 90° and laid flat, a surface has its rows along y and stacks them along x. */
  @Test
  void nearbyEachPhaseFollowsItsOwnPath() {
    Position user = new Position(0.004, 0.002, -0.011);
    SurfacePlace flat = new SurfacePlace(new Position(0, 0, 0), 6, 90, 90);
    ZMatrixRMaj v =
        channel(scene(List.of(flat), new Disc(user, 0, 0), 1, IN_SIGHT, Front.SPHERICAL), 0).v();

    for (int m = 0; m < 6; m++) {
      Position element = new Position(m < 3 ? -0.15e-3 : 0.15e-3, (m % 3 - 1) * 0.3e-3, 0);
      assertThat(Math.cos(phase(v, m) - 2 * Math.PI * element.distanceTo(user) / 1e-3))
          .isCloseTo(1, within(1e-12));
    }
  }

  /** Over a uniform angle, exp(jπ cos) has the mean J₀(π). */
  @Test
  void randomDirectionsAreUniformAngles() {
    RicianModel model =
        new RicianModel(scene(TURNED, new Disc(USER, 0, 0), 2, IN_SIGHT, Front.RANDOM), 1);
    List<Channel> sample = IntStream.range(0, 5000).mapToObj(model::realization).toList();
    List<ToDoubleFunction<Channel>> neighbours =
        List.of(
            it -> it.g().getReal(0, 1),
            it -> it.v().getReal(1, 8),
            it -> it.d().orElseThrow().getReal(0, 1));

    for (ToDoubleFunction<Channel> entry : neighbours) {
      assertThat(sample.stream().mapToDouble(entry).average().orElseThrow())
          .isCloseTo(-0.3042, within(0.04));
    }
  }

  @Test
  void moreSurfacesAndAntennasLeaveTheOtherDrawsAndGetTheirOwn() {
    Disc user = new Disc(USER, 20, 0);
    Channel few = channel(scene(TURNED.subList(0, 1), user, 1, RAYLEIGH, Front.PLANE), 4);
    Channel many = channel(scene(TURNED, user, 3, RAYLEIGH, Front.RANDOM), 4);

    assertThat(many.g().data).startsWith(few.g().data).doesNotHaveDuplicates();
    assertThat(many.v().data).startsWith(few.v().data).doesNotHaveDuplicates();
    assertThat(many.d().orElseThrow().data)
        .startsWith(few.d().orElseThrow().data)
        .doesNotHaveDuplicates();
  }

  @Test
  void eachSurfaceHasItsOwnPathLossAndItsOwnEstimationError() {
    RicianModel model =
        new RicianModel(scene(TURNED, new Disc(USER, 0, 0), 2, RAYLEIGH, Front.PLANE), 1);
    EstimationError error = new EstimationError(1, 1);
    List<ZMatrixRMaj> estimates =
        IntStream.range(0, 4000)
            .mapToObj(s -> error.estimate(model.realization(s), s).v())
            .toList();

    for (int s = 0; s < 2; s++) {
      int element = 8 * s;
      double gain =
          estimates.stream()
              .mapToDouble(v -> 2 * Math.pow(v.getReal(1, element), 2))
              .average()
              .orElseThrow();
      assertThat(gain)
          .isCloseTo(
              2 * Math.pow(TURNED.get(s).centre().distanceTo(USER), -2), withinPercentage(8));
    }
  }
}
