package dev.starris.internal.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.TestChannels;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CascadeTest {
  @Property(tries = 60, seed = "1")
  void wholeProductsAgreeWithSumsOverTheElements(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 20) int elements,
      @ForAll @IntRange(min = 1, max = 10) int antennas,
      @ForAll @IntRange(min = 0, max = 4) int transmitted) {
    Random random = TestChannels.random(seed);
    Channel channel =
        TestChannels.withDirectLinks(
            random, TestChannels.rayleigh(random, elements, antennas, transmitted, 2));
    Demand demand = TestChannels.demand(random, Objective.POWER, Traffic.UNICAST, channel.users());
    Cascade cascade = new Cascade(Shape.of(channel, demand)).load(channel, demand, 0.7);
    Coefficients c = new Coefficients(elements);
    for (double[] side : c.sides) {
      Arrays.setAll(side, i -> random.nextGaussian());
    }
    Matrix channelSlope = TestChannels.gaussianMatrix(random, channel.users(), antennas);

    Matrix h = cascade.newChannels();
    for (int k = 0; k < channel.users(); k++) {
      cascade.copyPath(k, elements, 1, h, k, 0);
    }
    Coefficients slope = new Coefficients(elements);
    for (int m = 0; m < elements; m++) {
      cascade.addElement(0, m, c.re(0, m), c.im(0, m), h);
      cascade.addElement(1, m, c.re(1, m), c.im(1, m), h);
      cascade.pullBackElement(channelSlope, m, slope);
    }

    assertThat(cascade.channels(c, h.like()).add(-1, h).norm()).isCloseTo(0, within(1e-12));
    Coefficients whole = c.copy();
    cascade.pullBack(channelSlope, whole);
    assertThat(whole.add(-1, slope).norm()).isCloseTo(0, within(1e-12));
  }
}
