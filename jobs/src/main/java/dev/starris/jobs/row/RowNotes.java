package dev.starris.jobs.row;

import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a designer tells of a row beside its design.
 *
 * @param extra its own numbers by name, all finite
 * @param trace its state after each iteration, as starris scores it
 */
public record RowNotes(Map<String, Double> extra, List<Iterate> trace) {
  public static final RowNotes NONE = new RowNotes(Map.of(), List.of());

  /**
   * One iteration.
   *
   * @param value of the objective; null if it has none
   * @param design null unless a program gave one
   * @param valid whether it keeps all rules and limits on the channel that its designer was given
   */
  public record Iterate(@Nullable Double value, @Nullable Design design, boolean valid) {
    static Iterate of(Evaluation scored, boolean valid) {
      OptionalDouble value = scored.objectiveValue();
      return new Iterate(value.isPresent() ? value.getAsDouble() : null, scored.design(), valid);
    }
  }

  /** With the trace scored on the true channel, where its designer had an estimate. */
  RowNotes on(Channel truth, Point point) {
    List<Iterate> scored = new ArrayList<>();
    for (Iterate step : trace) {
      Design design = step.design();
      scored.add(
          design == null
              ? step
              : Iterate.of(
                  Evaluation.of(truth, point.demand(), point.surface(), design), step.valid()));
    }
    return new RowNotes(extra, scored);
  }
}
