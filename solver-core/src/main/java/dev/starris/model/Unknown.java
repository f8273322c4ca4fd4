package dev.starris.model;

import dev.starris.internal.formula.Vocabulary;

/**
 * A number in formulas that is searched together with the design.
 *
 * @param perUser whether each user has its own
 */
public record Unknown(String name, double from, double to, boolean perUser) {
  public Unknown {
    Vocabulary.requireFree(name);
    if (!(from < to && Double.isFinite(to - from))) {
      throw new IllegalArgumentException(
          "the unknown %s needs finite limits with from below to, not %s and %s"
              .formatted(name, from, to));
    }
  }
}
