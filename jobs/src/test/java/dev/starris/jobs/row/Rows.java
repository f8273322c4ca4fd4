package dev.starris.jobs.row;

import dev.starris.jobs.study.Study;
import java.util.ArrayList;
import java.util.List;

/** Whole studies, solved in this process. */
final class Rows {
  private Rows() {}

  static List<ResultRow> of(String... overrides) {
    return of(Study.of(overrides), 2);
  }

  static List<ResultRow> of(Study study, int threads) {
    List<ResultRow> rows = new ArrayList<>();
    new LocalRows<ResultRow>(study.points(), RowSolver::solve)
        .solve(0, study.realizations(), threads, rows::addAll);
    return rows;
  }

  static double decibels(double ratio) {
    return 10 * Math.log10(ratio);
  }
}
