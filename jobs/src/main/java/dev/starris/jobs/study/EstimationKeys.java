package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.decibels;
import static dev.starris.jobs.study.value.Numbers.ratio;

import dev.starris.datasets.fading.EstimationError;
import java.util.List;
import java.util.Optional;

/** How well a designer knows the channels, whether they are generated or come from a file. */
final class EstimationKeys {
  static final Key<Double> ERROR =
      Key.axis(
          "csi.error",
          "csi_error_db",
          decibels(-200, 30).or("off", Double.NEGATIVE_INFINITY, null),
          "off");

  static final List<Key<?>> ALL = List.of(ERROR);

  private EstimationKeys() {}

  static Optional<EstimationError> error(Values point) {
    return point.isDefault(ERROR)
        ? Optional.empty()
        : Optional.of(new EstimationError(ratio(point.get(ERROR)), point.get(RunKeys.SEED)));
  }
}
