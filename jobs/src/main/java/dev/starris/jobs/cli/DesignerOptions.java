package dev.starris.jobs.cli;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.designer.Designers;
import dev.starris.jobs.designer.Source;
import dev.starris.jobs.study.Study;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** The options that add users' own designs to a study. Nothing else can name a program. */
final class DesignerOptions {
  @Option(
      names = "--designs",
      paramLabel = "NAME=FILE",
      description =
          "Scores the designs in this .npz, .mat or HDF5 file, or folder. May be repeated.")
  private List<String> stored = new ArrayList<>();

  @Option(
      names = "--designer",
      paramLabel = "NAME=COMMAND",
      description =
          "Starts this program for each worker, and asks it for a design in each row. May be repeated.")
  private List<String> programs = new ArrayList<>();

  /** Runs a command without Spark or a folder, and shows the programs' error output meanwhile. */
  int locally(Study study, PrintWriter err, ToIntFunction<Designers> command) {
    try (Designers designers =
        open(study, Set.of(), StudyOptions::find, output -> err.append(output).flush(), err)) {
      designers.closeOnSignal();
      return command.applyAsInt(designers);
    } catch (CancellationException signalled) {
      return ExitCode.SOFTWARE;
    }
  }

  boolean isEmpty() {
    return stored.isEmpty() && programs.isEmpty();
  }

  /**
   * The designers for this study, with all warnings about both printed.
   *
   * @param forEachMethod as {@link Designers#open} takes it
   */
  Designers open(
      Study study,
      Set<String> forEachMethod,
      Function<String, ByteSource> files,
      Consumer<String> errorOutput,
      PrintWriter err) {
    List<Source> sources = new ArrayList<>();
    stored.forEach(option -> sources.add(Source.parse(Source.Kind.FILE, option)));
    programs.forEach(option -> sources.add(Source.parse(Source.Kind.PROGRAM, option)));
    Designers designers =
        Designers.open(sources, forEachMethod, study, files, errorOutput, err::println);
    StudyOptions.warn(designers.study(), err);
    return designers;
  }
}
