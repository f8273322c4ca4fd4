package dev.starris.jobs.row;

import dev.starris.model.Evaluation;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rates of a row's design, in bit/s/Hz.
 *
 * @param perUser T users first
 * @param sum with the users' weights
 * @param upperBound on the point's objective, if that is a rate and a bound was proven
 */
public record RowRates(List<Double> perUser, double sum, double min, @Nullable Double upperBound) {
  static RowRates of(Evaluation evaluation, @Nullable Double upperBound) {
    return new RowRates(
        Arrays.stream(evaluation.rates()).boxed().toList(),
        evaluation.sumRate(),
        evaluation.minRate(),
        upperBound);
  }
}
