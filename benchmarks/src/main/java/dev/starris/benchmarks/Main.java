package dev.starris.benchmarks;

import dev.starris.datasets.BadInputException;
import dev.starris.internal.linalg.KernelChoice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Runs the named rows, or all of them. Exits with 1 if one could not be measured. */
public final class Main {
  private static final String SDPLIB_OPTION = "--sdplib=";
  private static final String PUBLISHED_OPTION = "--published=";

  private Main() {}

  public static void main(String[] args) {
    Optional<Path> sdplib = Optional.empty();
    Optional<Path> published = Optional.empty();
    List<String> names = new ArrayList<>();
    for (String arg : args) {
      if (arg.startsWith(SDPLIB_OPTION)) {
        sdplib = Optional.of(Path.of(arg.substring(SDPLIB_OPTION.length())));
      } else if (arg.startsWith(PUBLISHED_OPTION)) {
        published = Optional.of(Path.of(arg.substring(PUBLISHED_OPTION.length())));
      } else {
        names.add(arg);
      }
    }
    Map<String, Runnable> rows = rows(sdplib, published);
    if (!rows.keySet().containsAll(names)) {
      System.err.println(
          "usage: benchmarks/run ["
              + SDPLIB_OPTION
              + "DIR] ["
              + PUBLISHED_OPTION
              + "FILE] [ROW...]");
      System.err.println(
          "rows: "
              + String.join(" ", rows.keySet())
              + "; sdplib needs its DIR, and published its FILE");
      System.exit(2);
    }
    System.out.printf("Java %s, %s, one warm thread%n", Runtime.version(), KernelChoice.inUse());
    boolean complete = true;
    for (String name : names.isEmpty() ? rows.keySet() : names) {
      System.out.printf("%n== %s%n", name);
      try {
        Objects.requireNonNull(rows.get(name)).run();
      } catch (BadInputException | NotMeasuredException e) {
        System.out.println("not measured: " + e.getMessage());
        complete = false;
      }
    }
    System.exit(complete ? 0 : 1);
  }

  private static Map<String, Runnable> rows(Optional<Path> sdplib, Optional<Path> published) {
    SolverRows solver = new SolverRows();
    Map<String, Runnable> rows = new LinkedHashMap<>();
    rows.put("jax", JaxRow::run);
    rows.put("default", CaseRows::defaultMethod);
    rows.put("sizes", CaseRows::fieldSizes);
    rows.put("catalogue", CaseRows::catalogue);
    rows.put("growth", CaseRows::formulaGrowth);
    rows.put("kernel", CaseRows::kernel);
    rows.put("subproblem", solver::subproblem);
    rows.put("relaxation", RelaxationRow::run);
    rows.put("direct", solver::direct);
    rows.put("scipy", ScipyRow::run);
    published.ifPresent(file -> rows.put("published", () -> PublishedSumRateRow.run(file)));
    sdplib.ifPresent(folder -> rows.put("sdplib", () -> SdplibRow.run(folder)));
    rows.put("direct-times", solver::directTimes);
    rows.put("paper-times", solver::paperTimes);
    rows.put("printing", PrintingRow::run);
    rows.put("ejml", EjmlRow::run);
    rows.put("heap", HeapRow::run);
    rows.put("scheduler", SchedulerRow::run);
    return rows;
  }
}
