package dev.starris.jobs.schedule;

import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.row.Submissions;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A study's rows, for one task. */
public final class StudyRows implements ShardRunner.RowSource<ResultRow> {
  private final Map<String, Point> points = new HashMap<>();
  private final RowSolver solver;

  public StudyRows(Study study, Submissions submissions) {
    solver = new RowSolver(submissions);
    study.points().forEach(point -> points.put(point.id(), point));
  }

  @Override
  public ResultRow compute(String point, int realization) {
    return solver.solve(Objects.requireNonNull(points.get(point), point), realization);
  }

  @Override
  public Faults faults(ResultRow row) {
    return Faults.of(row);
  }
}
