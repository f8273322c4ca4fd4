package dev.starris.jobs.schedule;

import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.row.Submissions;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The time of a row at each point, from a few rows that are solved in this thread. */
public final class CostSample {
  private static final int MAX_POINTS = 60;

  private final Map<String, Double> seconds = new HashMap<>();
  private final double meanSeconds;
  private long passes;

  /** Solves a realization of each sampled point, and more while the time lasts. */
  public CostSample(Study study, Submissions submissions, Duration time) {
    List<Point> points = choose(study.points());
    RowSolver solver = new RowSolver(submissions);
    long start = System.nanoTime();
    boolean warm = false;
    for (long pass = 0; pass == 0 || System.nanoTime() - start < time.toNanos(); pass++) {
      if (!warm && System.nanoTime() - start > time.toNanos() / 2) {
        // The rows so far ran while the JIT was compiling the solver.
        warm = true;
        seconds.clear();
        passes = 0;
      }
      for (Point point : points) {
        // A designer's row also costs its check and its bound, which the row's own time leaves out.
        long before = System.nanoTime();
        solver.solve(point, pass % point.realizations());
        seconds.merge(point.id(), (System.nanoTime() - before) * 1e-9, Double::sum);
      }
      passes++;
    }
    meanSeconds = seconds.values().stream().mapToDouble(Double::doubleValue).sum() / points.size();
  }

  /** A point outside the sample is taken to be like the others. */
  public double secondsPerRow(Point point) {
    return seconds.getOrDefault(point.id(), meanSeconds) / (double) passes;
  }

  public long rows() {
    return passes * seconds.size();
  }

  /** At random, since every n-th point might always be the same scheme. */
  private static List<Point> choose(List<Point> all) {
    return new Random(0)
        .ints(0, all.size())
        .distinct()
        .limit(Math.min(MAX_POINTS, all.size()))
        .sorted()
        .mapToObj(all::get)
        .toList();
  }
}
