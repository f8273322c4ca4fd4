package dev.starris.jobs.schedule;

import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.study.Point;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Watches each of the users' designers until it has given a design, valid or not. */
public final class Probation {
  /** So many rows without a design, with each point among them, are no longer chance. */
  private static final int ROWS = 20;

  /** A program that hangs is given fewer. */
  private static final int SLOW_ROWS = 3;

  private static final double SLOW_SECONDS = 10;

  private static final class Trial {
    final Set<String> untriedPoints = new HashSet<>();
    Faults faults = Faults.NONE;
    double seconds;

    boolean isHopeless(boolean finished) {
      boolean brokeDown = faults.firstError() != null;
      boolean slow = faults.rows() >= SLOW_ROWS && seconds >= SLOW_SECONDS;
      return (brokeDown && finished)
          || (untriedPoints.isEmpty() && (faults.rows() >= ROWS || (brokeDown && slow)));
    }
  }

  private final Map<String, String> designerOfPoint = new HashMap<>();
  private final Map<String, Trial> trials = new TreeMap<>();

  /** A designer that has stored rows has worked before, and is not watched. */
  public Probation(List<Point> points, Coverage stored) {
    points.forEach(
        point -> point.designer().ifPresent(it -> designerOfPoint.put(point.id(), it.name())));
    designerOfPoint.forEach(
        (point, name) ->
            trials.computeIfAbsent(name, unused -> new Trial()).untriedPoints.add(point));
    designerOfPoint.forEach(
        (point, name) -> {
          if (stored.of(point).count() > 0) {
            trials.remove(name);
          }
        });
  }

  public void record(ResultRow row) {
    record(row.point().id(), 1, row.solveSeconds(), Faults.of(row));
  }

  void record(Receipt.PointTime rows) {
    record(rows.point(), rows.to() - rows.from(), rows.seconds(), rows.faults());
  }

  private void record(String point, int rows, double seconds, Faults faults) {
    String name = designerOfPoint.get(point);
    Trial trial = name == null ? null : trials.get(name);
    if (trial == null) {
      return;
    }
    trial.untriedPoints.remove(point);
    trial.faults = trial.faults.plus(faults);
    trial.seconds += seconds;
    if (faults.rows() < rows) {
      trials.remove(name);
    }
  }

  /** Whether every designer has worked. */
  boolean isOver() {
    return trials.isEmpty();
  }

  /**
   * Why the run should end, if it should.
   *
   * @param finished whether no more rows will come
   */
  public Optional<EverythingFailsException> verdict(boolean finished) {
    return trials.entrySet().stream()
        .filter(trial -> trial.getValue().isHopeless(finished))
        .findFirst()
        .map(trial -> new EverythingFailsException(trial.getKey(), trial.getValue().faults));
  }
}
