package dev.starris.jobs.cli;

import dev.starris.Method;
import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.jobs.report.ConvergenceStudy;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.model.Scheme;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convergence",
    description = "Plots the traces of solve: power and violation against outer iteration.")
final class ConvergenceCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "STUDY",
      description = "A study file. Without one, every key has its default.")
  private @Nullable String studyFile;

  @Mixin private final StudyOptions options = new StudyOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A local folder for the figures and convergence.csv.")
  private String out = "";

  @Option(
      names = "--realization",
      paramLabel = "N",
      description = "The realization in the figures, counted from 0. By default the first.")
  private long realization;

  @Override
  public Integer call() {
    PrintWriter err = err();
    Study study = options.load(studyFile, err);
    if (realization < 0 || realization >= study.realizations()) {
      throw new BadInputException("--realization must be from 0 to " + (study.realizations() - 1));
    }
    ConvergenceStudy traces = new ConvergenceStudy(iterating(study), study.realizations());
    try {
      if (!traces.writeTo(folder(), realization, study.report().compare())) {
        err.println(
            "warning: realization "
                + realization
                + " has no iterations to plot; solve --realization shows why");
      }
    } catch (IOException failure) {
      err.println("error: cannot write into " + out + ": " + failure.getMessage());
      return ExitCode.SOFTWARE;
    }
    new Warnings(err).errors(traces.errors(), 0, "They are left out; solve shows them.");
    err.println("The figures and " + ConvergenceStudy.FILE + " are in " + out);
    return ExitCode.OK;
  }

  private static List<Point> iterating(Study study) {
    List<Point> points =
        study.points().stream()
            .filter(point -> point.settings().method() != Method.DIRECT)
            .filter(point -> point.surface().scheme() != Scheme.TS)
            .toList();
    if (points.isEmpty()) {
      throw new BadInputException(
          "no point of this study has outer iterations: it needs objective = power, access = sdma,"
              + " method = sdp or published, and one of the schemes es, ms, ues and conventional. For a designer's trace, see the report of run");
    }
    return points;
  }

  private Path folder() {
    if (out.isBlank() || ByteSource.isUrl(out)) {
      throw new BadInputException("--out takes a local folder, as in --out out/convergence");
    }
    Path folder = ByteSource.local(out).localPath().orElseThrow();
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot make the folder " + out + ": choose another --out, or fix its permissions", e);
    }
  }
}
