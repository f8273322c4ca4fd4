package dev.starris.jobs.row;

import dev.starris.model.Evaluation;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rates of a row's design on the true channel, in bit/s/Hz.
 *
 * @param perUser T users first
 * @param sum with the users' weights
 * @param upperBound on the point's objective, if that is a rate and a bound was proven
 * @param targetsMet whether every user reaches its target, if it has one
 */
public record RowRates(
    List<Double> perUser, double sum, double min, @Nullable Double upperBound, boolean targetsMet) {
  static RowRates of(Evaluation evaluation, @Nullable Double upperBound) {
    return new RowRates(
        Arrays.stream(evaluation.rates()).boxed().toList(),
        evaluation.sumRate(),
        evaluation.minRate(),
        upperBound,
        evaluation.targetsMet());
  }
}
