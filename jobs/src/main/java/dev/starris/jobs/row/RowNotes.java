package dev.starris.jobs.row;

import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import dev.starris.model.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user's program tells of a row beside its design.
 *
 * @param extra its own numbers by name, all finite
 * @param trace its design after each iteration, as starris scores it
 */
public record RowNotes(Map<String, Double> extra, List<Iterate> trace) {
  public static final RowNotes NONE = new RowNotes(Map.of(), List.of());

  /**
   * One iteration's design.
   *
   * @param evaluation null if it gave no design
   * @param valid whether it keeps all rules and limits on the channel that its designer was given
   */
  public record Iterate(@Nullable Evaluation evaluation, boolean valid) {
    /** Of the objective; null if it has none. */
    public @Nullable Double value() {
      return evaluation == null || evaluation.objectiveValue().isEmpty()
          ? null
          : evaluation.objectiveValue().getAsDouble();
    }
  }

  /** With the trace scored on the true channel, where its designer had an estimate. */
  RowNotes on(Channel truth, Point point) {
    List<Iterate> scored = new ArrayList<>();
    for (Iterate step : trace) {
      Evaluation known = step.evaluation();
      scored.add(
          known == null
              ? step
              : new Iterate(
                  Evaluation.of(truth, point.demand(), point.surface(), known.design()),
                  step.valid()));
    }
    return new RowNotes(extra, scored);
  }
}
