package dev.starris;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Exhaustive search. What is continuous in a surface is taken on a grid. */
public final class AllSurfaces {
  private static final int SPLITS = 6;
  private static final int CONTINUOUS_PHASES = 8;

  private AllSurfaces() {}

  /** The most elements for which a search visits at most so many surfaces. */
  public static int elementsWithin(Surface surface, int surfaces) {
    return (int) (Math.log(surfaces) / Math.log(settings(surface, splits(surface, 0, 1)).size()));
  }

  public static double least(Shape shape, Surface surface, ToDoubleFunction<Coefficients> cost) {
    double least = Double.POSITIVE_INFINITY;
    for (int common = 0; common <= (surface.scheme() == Scheme.UES ? SPLITS : 0); common++) {
      List<List<double[]>> choices = new ArrayList<>();
      for (int m = 0; m < shape.elements(); m++) {
        choices.add(settings(surface, splits(surface, shape.conventionalSide(m), common)));
      }
      least = Math.min(least, least(choices, 0, new Coefficients(shape.elements()), cost));
    }
    return least;
  }

  private static double least(
      List<List<double[]>> choices, int m, Coefficients c, ToDoubleFunction<Coefficients> cost) {
    if (m == choices.size()) {
      return cost.applyAsDouble(c);
    }
    double least = Double.POSITIVE_INFINITY;
    for (double[] setting : choices.get(m)) {
      c.set(0, m, setting[0], setting[1]);
      c.set(1, m, setting[2], setting[3]);
      least = Math.min(least, least(choices, m + 1, c, cost));
    }
    return least;
  }

  /** An element's splits, from 0 for transmission alone to SPLITS for reflection alone. */
  private static List<Integer> splits(Surface surface, int conventionalSide, int common) {
    return switch (surface.scheme()) {
      case ES -> List.of(0, 2, 3, 4, SPLITS);
      case UES -> List.of(common);
      case MS -> List.of(0, SPLITS);
      case CONVENTIONAL -> List.of(conventionalSide * SPLITS);
      case TS -> List.of(0);
    };
  }

  private static List<double[]> settings(Surface surface, List<Integer> splits) {
    int phases =
        surface.phaseBits().isPresent() ? 1 << surface.phaseBits().getAsInt() : CONTINUOUS_PHASES;
    List<double[]> settings = new ArrayList<>();
    for (int split : splits) {
      double t = Math.cos(Math.PI / 2 * split / SPLITS);
      double r = Math.sin(Math.PI / 2 * split / SPLITS);
      for (int first = 0; first < (split < SPLITS ? phases : 1); first++) {
        for (int second = 0; second < (split > 0 ? phases : 1); second++) {
          double x = 2 * Math.PI * first / phases;
          double y = 2 * Math.PI * second / phases;
          if (!surface.couplesPhases() || Math.abs(t * r * Math.cos(x - y)) < 1e-9) {
            settings.add(
                new double[] {t * Math.cos(x), t * Math.sin(x), r * Math.cos(y), r * Math.sin(y)});
          }
        }
      }
    }
    return settings;
  }
}
