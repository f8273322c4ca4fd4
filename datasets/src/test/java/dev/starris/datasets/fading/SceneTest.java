package dev.starris.datasets.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.fading.SurfaceGrid.Correlation;
import dev.starris.datasets.fading.UserArea.Disc;
import dev.starris.model.Channel;
import java.util.List;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users fixed in space, the surface's grid and correlated fading, against geometry. */
class SceneTest {
  private static final int SAMPLE = 20_000;
  private static final Position BASE = new Position(-3000, 0, 2500);
  private static final Position SURFACE = new Position(0, 5000, 500);
  private static final Link LINE_OF_SIGHT = new Link(1e-3, 2.5, Double.POSITIVE_INFINITY);
  private static final Link RAYLEIGH = new Link(1, 0, 0);

  private static Scene scene(int elements, SurfaceGrid grid, Disc user, Link link) {
    return new Scene(
        new ChannelShape(elements, 3, 1, 0),
        BASE,
        SURFACE,
        grid,
        List.of(user),
        link,
        link,
        Optional.of(link));
  }

  /** The wavelength is 1 mm, so that kilometres are far enough for plane waves. */
  @Test
  void aLineOfSightHasTheLossAndPhaseOfEachPath() {
    Position user = new Position(1500, 7000, -400);
    SurfaceGrid grid = new SurfaceGrid(3, 0.3, Correlation.NONE);
    Channel channel =
        new RicianModel(scene(8, grid, new Disc(user, 0, 0), LINE_OF_SIGHT), 1).realization(0);

    for (int n = 0; n < 3; n++) {
      Position antenna = new Position(BASE.x() + n * 0.5e-3, BASE.y(), BASE.z());
      assertPath(channel.d().orElseThrow(), 0, n, -1, antenna.distanceTo(user), BASE, user);
      for (int m = 0; m < 8; m++) {
        int row = m / 3;
        Position element =
            new Position(SURFACE.x() + m % 3 * 0.3e-3, SURFACE.y(), SURFACE.z() + row * 0.3e-3);
        assertPath(channel.g(), m, n, 1, antenna.distanceTo(element), BASE, SURFACE);
        assertPath(channel.v(), 0, m, -1, element.distanceTo(user), SURFACE, user);
      }
    }
  }

  /** The sign is -1 for a link that enters the model conjugated. */
  private static void assertPath(
      ZMatrixRMaj link, int row, int column, int sign, double metres, Position from, Position to) {
    double amplitude = Math.sqrt(1e-3 * Math.pow(from.distanceTo(to), -2.5));
    double phase = -sign * 2 * Math.PI * (metres - from.distanceTo(to)) / 1e-3;

    assertThat(link.getReal(row, column) / amplitude).isCloseTo(Math.cos(phase), within(1e-4));
    assertThat(link.getImag(row, column) / amplitude).isCloseTo(Math.sin(phase), within(1e-4));
  }

  @Test
  void aUserIsUniformInItsDisc() {
    Disc disc = new Disc(new Position(4, 5010, 1.5), 2, 0);
    Scene scene = scene(1, SurfaceGrid.STANDARD, disc, RAYLEIGH);
    int[] cells = new int[4 * 8];
    for (int s = 0; s < SAMPLE; s++) {
      Position place = UserPlace.draw(scene, 0, new RandomStreams(1).of(s, 1)).position();
      double x = place.x() - 4;
      double y = place.y() - 5010;
      assertThat(place.z()).isEqualTo(1.5);
      // Four rings of equal area, in eight sectors.
      cells[8 * (int) (x * x + y * y) + (int) (4 * (Math.atan2(y, x) / Math.PI + 1))]++;
    }

    double expected = (double) SAMPLE / cells.length;
    double chiSquared = 0;
    for (int count : cells) {
      chiSquared += (count - expected) * (count - expected) / expected;
    }
    assertThat(chiSquared).as("the 99.9% quantile, at 31 degrees of freedom").isLessThan(61.1);
  }

  /** The mean of 1/d² over a disc of radius r at distance D is −ln(1 − r²/D²)/r². */
  @Test
  void theMeanGainOverADiscHasItsClosedForm() {
    Disc disc = new Disc(new Position(3, 5004, 500), 4, 0);
    Link inverseSquare = new Link(1, 2, Double.POSITIVE_INFINITY);
    RicianModel model = new RicianModel(scene(1, SurfaceGrid.STANDARD, disc, inverseSquare), 1);
    double sum = 0;
    for (int s = 0; s < SAMPLE; s++) {
      sum += Math.pow(model.realization(s).v().getReal(0, 0), 2);
    }

    assertThat(sum / SAMPLE).isCloseTo(-Math.log(1 - 16.0 / 25) / 16, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"ISOTROPIC, 0.5", "ISOTROPIC, 0.125", "ISOTROPIC, 0.001", "NONE, 0.125"})
  void theSampleCovarianceIsTheSinc(Correlation correlation, double spacing) {
    Disc user = new Disc(new Position(0, 5010, 0), 0, 0);
    RicianModel model =
        new RicianModel(scene(7, new SurfaceGrid(3, spacing, correlation), user, RAYLEIGH), 2);
    double[][] ofG = new double[7][7];
    double[][] ofV = new double[7][7];
    double betweenAntennas = 0;
    for (int s = 0; s < SAMPLE; s++) {
      Channel channel = model.realization(s);
      ZMatrixRMaj g = channel.g();
      ZMatrixRMaj v = channel.v();
      betweenAntennas += product(g, 3 * 4, 3 * 4 + 1) / SAMPLE;
      for (int m = 0; m < 7; m++) {
        for (int n = 0; n < 7; n++) {
          ofG[m][n] += product(g, 3 * m + 1, 3 * n + 1) / SAMPLE;
          ofV[m][n] += product(v, m, n) / SAMPLE;
        }
      }
    }

    assertThat(betweenAntennas).isCloseTo(0, within(0.03));
    for (int m = 0; m < 7; m++) {
      for (int n = 0; n < 7; n++) {
        int rows = m / 3 - n / 3;
        double x = 2 * Math.PI * spacing * Math.hypot(m % 3 - n % 3, rows);
        double expected = m == n ? 1 : correlation == Correlation.NONE ? 0 : Math.sin(x) / x;
        assertThat(ofG[m][n]).isCloseTo(expected, within(0.03));
        assertThat(ofV[m][n]).isCloseTo(expected, within(0.03));
      }
    }
  }

  /** The real part of entry i times the conjugate of entry j. */
  private static double product(ZMatrixRMaj link, int i, int j) {
    return link.data[2 * i] * link.data[2 * j] + link.data[2 * i + 1] * link.data[2 * j + 1];
  }
}
