package dev.starris.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.TestChannels;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.direct.DirectSearch;
import dev.starris.internal.direct.DirectWorkspace;
import dev.starris.model.Channel;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.List;
import org.junit.jupiter.api.Test;

class GainBoundTest {
  /** With two antennas a beam is a point on a sphere, and its best surface aligns all paths. */
  private static double gridMaximum(Cascade cascade) {
    double best = 0;
    for (double tilt = 0; tilt < Math.PI / 2; tilt += 0.01) {
      for (double turn = 0; turn < 2 * Math.PI; turn += 0.03) {
        double first = Math.cos(tilt);
        double re = Math.sin(tilt) * Math.cos(turn);
        double im = Math.sin(tilt) * Math.sin(turn);
        double amplitude = 0;
        for (int m = 0; m < cascade.shape.paths(); m++) {
          double x =
              first * cascade.re(0, m, 0) + re * cascade.re(0, m, 1) - im * cascade.im(0, m, 1);
          double y =
              first * cascade.im(0, m, 0) + re * cascade.im(0, m, 1) + im * cascade.re(0, m, 1);
          amplitude += Math.sqrt(x * x + y * y);
        }
        best = Math.max(best, amplitude * amplitude);
      }
    }
    return best;
  }

  @Test
  void branchingClosesTheRelaxationsGapWithoutPassingTheOptimum() {
    int gaps = 0;
    for (int seed = 0; seed < 150; seed++) {
      Channel channel = TestChannels.rayleigh(seed, 8, 2);
      Cascade both =
          TestChannels.cascade(channel, TestChannels.demand(channel, Traffic.UNICAST, 1));
      Cascade cascade = new Cascade(both.shape.alone()).loadAlone(both, 0);
      Candidate best =
          new DirectSearch(new DirectWorkspace(cascade), 1).search(Surface.of(Scheme.TS));
      if (TestChannels.decibels(new GainBound(cascade, 0).around(best) * best.power()) > 0.01) {
        gaps++;
        double optimum = gridMaximum(cascade);
        assertThat(TestChannels.decibels(new GainBound(cascade, 1000).around(best) / optimum))
            .isBetween(0.0, 0.006);
        // A hint that claims too much must not pull the bound below the optimum either.
        Candidate poor =
            new Candidate(
                best.coefficients(),
                best.beams(),
                List.of(),
                best.variables(),
                1.05 * best.power(),
                1.05 * best.power());
        assertThat(new GainBound(cascade, 60).around(poor)).isGreaterThanOrEqualTo(optimum);
      }
    }
    assertThat(gaps).isGreaterThan(2);
  }
}
