package dev.starris.jobs.summary;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.jobs.metric.Unit;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The mean objective after each iteration of a designer. A row whose trace has ended keeps its last
 * value, so that the mean does not jump as rows drop out.
 */
final class TraceStatistics implements Serializable {
  private static final long serialVersionUID = 1;

  /** Of the rows that reach each iteration, and of those that end with it. */
  private final ArrayList<Sums> reaching = new ArrayList<>();

  private final ArrayList<Sums> ending = new ArrayList<>();

  static final class Sums implements Serializable {
    private static final long serialVersionUID = 1;

    private final Moments values = new Moments();
    private long rows;
    private long valid;

    private void add(JsonNode value, boolean isValid) {
      rows++;
      valid += isValid ? 1 : 0;
      if (value.isNumber()) {
        values.add(value.doubleValue());
      }
    }

    private Sums addAll(Sums other) {
      values.addAll(other.values);
      rows += other.rows;
      valid += other.valid;
      return this;
    }
  }

  /** Adds a row's two lists. */
  void add(JsonNode values, JsonNode valid) {
    for (int i = 0; i < values.size(); i++) {
      at(reaching, i).add(values.get(i), valid.path(i).asBoolean());
      if (i == values.size() - 1) {
        at(ending, i).add(values.get(i), valid.path(i).asBoolean());
      }
    }
  }

  void addAll(TraceStatistics other) {
    for (int i = 0; i < other.reaching.size(); i++) {
      at(reaching, i).addAll(other.reaching.get(i));
      at(ending, i).addAll(other.ending.get(i));
    }
  }

  List<TraceStep> steps(Unit unit) {
    List<TraceStep> steps = new ArrayList<>();
    Sums ended = new Sums();
    for (int i = 0; i < reaching.size(); i++) {
      Sums all = new Sums().addAll(ended).addAll(reaching.get(i));
      double mean = all.values.mean().orElse(Double.NaN);
      double halfWidth = all.values.halfWidth().orElse(Double.NaN);
      steps.add(
          new TraceStep(
              all.rows,
              reaching.get(i).rows,
              all.valid,
              unit.level(mean),
              unit.level(mean - halfWidth),
              unit.level(mean + halfWidth)));
      ended.addAll(ending.get(i));
    }
    return steps;
  }

  private static Sums at(List<Sums> sums, int iteration) {
    while (sums.size() <= iteration) {
      sums.add(new Sums());
    }
    return sums.get(iteration);
  }
}
