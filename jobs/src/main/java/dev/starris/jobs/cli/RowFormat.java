package dev.starris.jobs.cli;

import dev.starris.Iteration;
import dev.starris.jobs.row.ResultRow;
import java.util.List;

/** How {@code solve} prints rows. Safe to share between threads. */
interface RowFormat {
  /** The lines before the first row, each with its line end. */
  String header();

  /** The lines of one row, each with its line end. The trace is empty unless it was asked for. */
  String lines(ResultRow row, List<Iteration> trace);
}
