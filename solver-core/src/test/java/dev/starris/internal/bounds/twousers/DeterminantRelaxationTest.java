package dev.starris.internal.bounds.twousers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.TestChannels;
import dev.starris.internal.bounds.Slopes;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.model.Channel;
import dev.starris.model.Scheme;
import dev.starris.model.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeterminantRelaxationTest {
  /** This covers each lifting, the mixed channels, the power's slope and the penalty of a cell. */
  @ParameterizedTest
  @EnumSource(names = {"ES", "MS", "UES", "CONVENTIONAL"})
  void gradientsMatchFiniteDifferences(Scheme scheme) {
    for (int seed = 0; seed < 6; seed++) {
      Random random = TestChannels.random(seed);
      Channel plain = TestChannels.rayleigh(random, 4, 2, 1, 1);
      Channel channel = seed % 2 == 0 ? plain : TestChannels.withDirectLinks(random, plain);
      Cascade cascade =
          TestChannels.cascade(channel, TestChannels.demand(channel, Traffic.UNICAST, 1));
      Coefficients surface = new Coefficients(4);
      for (double[] side : surface.sides) {
        Arrays.setAll(side, i -> random.nextGaussian());
      }
      GainPower power = new GainPower(random.doubles(2, 0.2, 5).toArray(), 2, 3);
      GainRelaxation whole =
          new DeterminantRelaxation.Buffers(cascade, scheme).startAt(surface, 2, 3).relaxation();
      whole.farthest(new Gains(1, 1, 1));
      List<GainRelaxation> all = new ArrayList<>(whole.parts());
      assertThat(all).isNotEmpty();
      all.addAll(all.get(0).parts());
      all.add(whole);
      for (GainRelaxation part : all) {
        DeterminantRelaxation relaxation = (DeterminantRelaxation) part;
        // The power is taken to be flat where a gain is below 10⁻⁶, so no amplitude is near 0.
        double[] point =
            random
                .doubles(relaxation.size(), -0.6, 0.6)
                .map(x -> x + Math.copySign(0.1, x))
                .toArray();
        Slopes.check(relaxation.against(new Gains(0.3, -0.4, 1)), point);
        Slopes.check(relaxation.logOf(power), point);
      }
    }
  }
}
