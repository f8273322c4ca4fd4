package dev.starris.jobs.cli;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.file.ChannelExport;
import dev.starris.datasets.file.Format;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "channels",
    description = "Writes a study's channel realizations as .npz, .mat or .parquet.")
final class ChannelsCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "STUDY",
      description = "A study file. Without one, every key has its default.")
  private @Nullable String studyFile;

  @Mixin private final StudyOptions options = new StudyOptions();
  @Mixin private final OutputFile output = new OutputFile();

  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Format format =
        Format.ofName(output.name())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--to " + output.name() + " must end in .npz, .mat or .parquet"));
    Study study = options.loadChannels(studyFile, err);
    try {
      output.write(
          new ChannelExport(study.points().get(0).openChannels(), study.realizations(), format)
              ::writeTo);
    } catch (IOException e) {
      err.println("error: cannot write " + output.name() + ": " + e.getMessage());
      return ExitCode.SOFTWARE;
    }
    err.println("Wrote " + study.realizations() + " realizations to " + output.name());
    return ExitCode.OK;
  }
}
