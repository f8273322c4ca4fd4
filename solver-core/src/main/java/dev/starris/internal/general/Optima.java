package dev.starris.internal.general;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The trials that starts have ended in. */
final class Optima {
  /** Trials that end closer together than this have found the same optimum. */
  static final double SAME_VALUE = 2e-3;

  /** The best first. */
  private final List<Trial> trials = new ArrayList<>();

  void add(Trial trial) {
    if (trial.value() < Double.POSITIVE_INFINITY) {
      trials.add(trial);
      trials.sort(Comparator.comparingDouble(Trial::value));
    }
  }

  boolean isEmpty() {
    return trials.isEmpty();
  }

  Trial best() {
    return trials.get(0);
  }

  /** +∞ if there is none. */
  double least() {
    return isEmpty() ? Double.POSITIVE_INFINITY : best().value();
  }

  /** How many have found the best optimum. */
  int agreeing() {
    return (int) trials.stream().filter(trial -> trial.value() < least() + SAME_VALUE).count();
  }

  /** One for each optimum, the best first. */
  List<Trial> distinct() {
    List<Trial> distinct = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (Trial trial : trials) {
      if (trial.value() > last + SAME_VALUE) {
        distinct.add(trial);
        last = trial.value();
      }
    }
    return distinct;
  }
}
