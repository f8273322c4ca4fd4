package dev.starris.internal.direct;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.surface.Layout;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Leads the best optima of energy splitting to mode switching, by descents on which a split costs
 * ever more. The elements that care most choose their sides first, and the others adapt to them. On
 * a large surface that is about as good as label searches from many starts, and far faster.
 */
final class ModeHardening {
  /** So many of the best optima are hardened, and also the best one for each set of users. */
  private static final int OPTIMA = 4;

  /** With more users times elements than this, half as many are hardened, to save time. */
  private static final int LARGE = 1024;

  private static final List<Double> LOSSES = List.of(0.2, 0.4, 0.6);

  /** The elements turn slowly, so a rough descent would end before they have. */
  private static final double TOLERANCE = 5e-5;

  private final Descent descent;
  private final Layout free;
  private final int count;

  ModeHardening(Descent descent, int users) {
    this.descent = descent;
    free = new LeaningSplits(descent.paths.elements(), 0);
    count = users * free.vectors() > LARGE ? OPTIMA / 2 : OPTIMA;
  }

  /** Makes starts of a search over modes from optima of energy splitting, which come best first. */
  void lend(List<Leaders.Leader> optima, int effort, MultiStart search) {
    Set<Integer> servedSets = new HashSet<>();
    for (int rank = 0; rank < optima.size(); rank++) {
      Leaders.Leader optimum = optima.get(rank);
      // Modes do no better than the splits that they come from.
      if (optimum.value() > search.bestValue()) {
        return;
      }
      if (servedSets.add(served(optimum.point())) || rank < effort * count) {
        harden(optimum.point().clone(), search);
      }
    }
  }

  private void harden(double[] point, MultiStart search) {
    descent.objective.restart();
    for (double loss : LOSSES) {
      descent.approachWithin(new LeaningSplits(free.vectors(), loss), point, TOLERANCE);
    }
    Coefficients surface = new Coefficients(free.vectors());
    free.expand(point, surface);
    search.tryFrom(surface, descent.variablesOf(free, point));
  }

  private int served(double[] point) {
    double[] variables = descent.variablesOf(free, point);
    return descent.objective.admission().map(admission -> admission.served(variables)).orElse(0);
  }
}
