package dev.starris.internal.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.TestChannels;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.optim.SphereDescent;
import dev.starris.internal.surface.CoupledSplits;
import dev.starris.internal.surface.CoupledUniformSplit;
import dev.starris.internal.surface.FixedPhases;
import dev.starris.internal.surface.FreeSplits;
import dev.starris.internal.surface.Layout;
import dev.starris.internal.surface.SwitchedModes;
import dev.starris.internal.surface.UniformSplit;
import dev.starris.model.Channel;
import dev.starris.model.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LayoutTest {
  private static final int ELEMENTS = 5;

  private static List<Layout> layouts(Random random) {
    Coefficients phasors = new Coefficients(ELEMENTS);
    for (double[] side : phasors.sides) {
      Arrays.setAll(side, i -> random.nextGaussian());
      SphereDescent.normalize(side, ELEMENTS, 2);
    }
    Layout modes = new SwitchedModes(ELEMENTS);
    Layout signs = new CoupledUniformSplit(ELEMENTS, OptionalDouble.empty());
    Arrays.setAll(modes.labels(), m -> m % 2);
    Arrays.setAll(signs.labels(), m -> m % 2);
    return List.of(
        new FreeSplits(ELEMENTS),
        new CoupledSplits(ELEMENTS),
        new UniformSplit(ELEMENTS, OptionalDouble.empty()),
        modes,
        signs,
        new FixedPhases(phasors, ELEMENTS, false),
        new FixedPhases(phasors, ELEMENTS, true));
  }

  private static double[] unitVectors(Random random, Layout layout) {
    double[] unit = random.doubles((long) layout.vectors() * layout.width(), -1, 1).toArray();
    SphereDescent.normalize(unit, layout.vectors(), layout.width());
    return unit;
  }

  @Property(tries = 10, seed = "1")
  void gradientsMatchFiniteDifferences(@ForAll long seed, @ForAll Traffic traffic) {
    Random random = TestChannels.random(seed);
    Channel channel =
        TestChannels.withDirectLinks(random, TestChannels.rayleigh(random, ELEMENTS, 3, 1, 1));
    Cascade cascade = TestChannels.cascade(channel, TestChannels.demand(channel, traffic, 3));
    Descent descent = new Descent(cascade);
    List<Layout> layouts = new ArrayList<>(layouts(random));
    layouts.add(new LeaningSplits(ELEMENTS, 0.4));
    for (Layout layout : layouts) {
      double[] unit = unitVectors(random, layout);
      double[] gradient = new double[unit.length];
      descent.evaluate(layout, unit, gradient);
      for (int i = 0; i < unit.length; i++) {
        double[] moved = unit.clone();
        moved[i] += 1e-6;
        double ahead = descent.evaluate(layout, moved, new double[unit.length]);
        moved[i] -= 2e-6;
        double behind = descent.evaluate(layout, moved, new double[unit.length]);
        assertThat(gradient[i]).as("%s", layout).isCloseTo((ahead - behind) / 2e-6, within(1e-6));
      }
    }
  }

  @Property(tries = 10, seed = "2")
  void readingASchemesOwnSurfaceChangesNothing(@ForAll long seed) {
    Random random = TestChannels.random(seed);
    for (Layout layout : layouts(random)) {
      double[] unit = unitVectors(random, layout);
      Coefficients surface = new Coefficients(ELEMENTS);
      layout.expand(unit, surface);
      layout.relabel(surface);
      layout.read(surface, unit);
      Coefficients again = new Coefficients(ELEMENTS);
      layout.expand(unit, again);
      for (int side = 0; side < Shape.SIDES; side++) {
        assertThat(again.sides[side])
            .as("%s", layout)
            .containsExactly(surface.sides[side], within(1e-12));
      }
    }
  }

  @Property(tries = 20, seed = "3")
  void aPreviewOfChangedLabelsHasTheValueOfTheChangedPoint(
      @ForAll long seed, @ForAll Traffic traffic) {
    Random random = TestChannels.random(seed);
    Channel channel =
        TestChannels.withDirectLinks(random, TestChannels.rayleigh(random, ELEMENTS, 3, 1, 1));
    Cascade cascade = TestChannels.cascade(channel, TestChannels.demand(channel, traffic, 3));
    Descent descent = new Descent(cascade);
    int[] elements = {3, 0, 4};
    for (Layout layout : layouts(random)) {
      if (layout.labels().length > 0) {
        double[] unit = unitVectors(random, layout);
        double[] changed = unit.clone();
        System.arraycopy(unitVectors(random, layout), 0, changed, 0, 2 * ELEMENTS);
        LabelPreview preview = new LabelPreview(cascade, descent, layout);
        preview.load(unit, changed);
        preview.reset();
        preview.keep(elements, 0, 1);
        double previewed = preview.valueWith(elements, 1, 3);
        for (int m : elements) {
          layout.labels()[m] ^= 1;
          System.arraycopy(changed, 2 * m, unit, 2 * m, 2);
        }
        assertThat(previewed).as("%s", layout).isCloseTo(descent.value(layout, unit), within(1e-9));
      }
    }
  }
}
