package dev.starris.internal.general;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.signals.Choice;
import java.util.List;

/**
 * Where one start has got to. Nobody changes its parts.
 *
 * @param surface with the variables, the point in terms that any layout can read
 * @param memory its multipliers, and what else its variables' meaning depends on
 * @param value near the least cost in its neighbourhood
 * @param served a bit for each user who has a rate to speak of
 */
@SuppressWarnings("ArrayRecordComponent") // Trials are never compared by equality.
record Trial(
    Coefficients surface,
    double[] variables,
    List<double[]> memory,
    Choice choice,
    double value,
    int served) {
  /** Its choice without the users whom the descent has dropped. */
  Choice actualChoice() {
    return new Choice(served, choice.order());
  }

  Trial on(Coefficients other) {
    return new Trial(other, variables, memory, choice, value, served);
  }
}
