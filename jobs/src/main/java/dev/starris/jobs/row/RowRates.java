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
 * @param upperBound the proven bound on any objective but the power; a lower one if that is
 *     minimised
 * @param targetsMet whether every target, floor and constraint is met
 * @param objectiveValue of the point's objective, in its own unit
 */
public record RowRates(
    List<Double> perUser,
    double sum,
    double min,
    @Nullable Double upperBound,
    boolean targetsMet,
    @Nullable Double objectiveValue) {
  static RowRates of(Evaluation evaluation, @Nullable Double upperBound) {
    return new RowRates(
        Arrays.stream(evaluation.rates()).boxed().toList(),
        evaluation.sumRate(),
        evaluation.minRate(),
        upperBound,
        evaluation.targetsMet(),
        evaluation.objectiveValue().stream().boxed().findAny().orElse(null));
  }
}
