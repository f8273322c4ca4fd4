package dev.starris.jobs.schedule;

import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A study's rows, for one task. */
public final class StudyRows implements ShardRunner.RowSource<ResultRow> {
  private final Map<String, Point> points = new HashMap<>();
  private final RowSolver solver = new RowSolver();

  public StudyRows(Study study) {
    study.points().forEach(point -> points.put(point.id(), point));
  }

  @Override
  public ResultRow compute(String point, int realization) {
    return solver.solve(Objects.requireNonNull(points.get(point), point), realization);
  }

  @Override
  public Faults faults(ResultRow row) {
    return switch (row.status()) {
      case SOLVED, ITERATION_LIMIT, INFEASIBLE -> Faults.NONE;
      case FAILED -> Faults.failure(String.valueOf(row.message()));
      case ERROR ->
          Faults.error(
              "%s (solve --point %s --realization %s repeats it)"
                  .formatted(row.message(), row.point().id(), row.realization()));
    };
  }
}
