package dev.starris.jobs.cli;

import dev.starris.Iteration;
import dev.starris.datasets.BadInputException;
import dev.starris.jobs.designer.Designers;
import dev.starris.jobs.row.LocalRows;
import dev.starris.jobs.row.Numbering;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.schedule.EverythingFailsException;
import dev.starris.jobs.schedule.Probation;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solves a study's rows in this process and prints them.")
final class SolveCommand extends Subcommand {
  private record Printed(ResultRow row, String lines) {}

  @Parameters(
      arity = "0..1",
      paramLabel = "STUDY",
      description = "A study file. Without one, every key has its default.")
  private @Nullable String studyFile;

  @Mixin private final StudyOptions options = new StudyOptions();
  @Mixin private final DesignerOptions designerOptions = new DesignerOptions();

  @Option(names = "--json", description = "Prints a JSON object for each row, with the design.")
  private boolean json;

  @Option(
      names = "--trace",
      description = "Adds the objective and violation of each iteration of Algorithms 1 and 2.")
  private boolean trace;

  @Option(
      names = "--realization",
      paramLabel = "N",
      description = "Solves only this realization, counted from 0.")
  private @Nullable Long realization;

  @Option(
      names = "--point",
      paramLabel = "ID",
      description = "Solves only the point with this point_id.")
  private @Nullable String pointId;

  /** For the MATLAB client, whose file holds only the channels of one call. */
  @Option(names = "--numbering", hidden = true)
  private @Nullable String numbering;

  @Override
  public Integer call() {
    return designerOptions.locally(
        options.read(studyFile, StudyOptions::find),
        err(),
        designers -> solve(designers, out(), err()));
  }

  private int solve(Designers designers, PrintWriter out, PrintWriter err) {
    Study study = designers.study();
    List<Point> points = chosenPoints(study);
    long first = firstRealization(study);
    long end = realization == null ? study.realizations() : first + 1;
    if (realization == null && study.stopRule().isPresent()) {
      err.println("warning: only run obeys stop.interval; solve takes every realization");
    }
    RowFormat format = json ? new RowJson(trace) : new RowTable(study);
    out.print(format.header());
    Probation probation = new Probation(points, new Coverage());
    LongAdder errors = new LongAdder();
    LongAdder usersErrors = new LongAdder();
    try (SignOfLife sign = SignOfLife.on(err)) {
      new LocalRows<>(
              points,
              numbers().inOrder(designers),
              (solver, point, index) -> solve(format, solver, point, index))
          .solve(
              first,
              end,
              Runtime.getRuntime().availableProcessors(),
              batch -> {
                sign.rowsArrived();
                for (Printed printed : batch) {
                  ResultRow row = printed.row();
                  out.print(printed.lines());
                  probation.record(row);
                  if (row.status() == RowStatus.ERROR) {
                    (row.point().designer().isPresent() ? usersErrors : errors).increment();
                  }
                }
                return !out.checkError() && probation.verdict(false).isEmpty();
              });
    }
    Optional<EverythingFailsException> hopeless = probation.verdict(true);
    if (hopeless.isPresent()) {
      err.println("error: " + hopeless.get().getMessage());
      return ExitCode.SOFTWARE;
    }
    new Warnings(err).errors(errors.sum(), usersErrors.sum(), "They have the status error.");
    return ExitCode.OK;
  }

  private Printed solve(RowFormat format, RowSolver solver, Point point, long index) {
    List<Iteration> steps = new ArrayList<>();
    ResultRow row =
        numbers()
            .solve(
                solver,
                point,
                index,
                solver.channel(point, index),
                trace ? steps::add : step -> {});
    return new Printed(row, format.lines(row, steps));
  }

  private Numbering numbers() {
    return numbering == null ? Numbering.FROM_ZERO : Numbering.parse(numbering);
  }

  private List<Point> chosenPoints(Study study) {
    List<Point> points =
        study.points().stream()
            .filter(point -> pointId == null || point.id().equalsIgnoreCase(pointId))
            .toList();
    if (points.isEmpty()) {
      throw new BadInputException(
          "the study has no point "
              + pointId
              + ": give the study file, --set, --channels and designers that made the row");
    }
    return points;
  }

  private long firstRealization(Study study) {
    if (realization == null) {
      return 0;
    }
    if (realization < 0 || realization >= study.realizations()) {
      throw new BadInputException(
          "--realization must be from 0 to "
              + (study.realizations() - 1)
              + ", as the study has realizations = "
              + study.realizations());
    }
    return realization;
  }
}
