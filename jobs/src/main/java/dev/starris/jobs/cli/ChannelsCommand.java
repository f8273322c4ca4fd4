package dev.starris.jobs.cli;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.fading.EstimationError;
import dev.starris.datasets.file.ChannelExport;
import dev.starris.datasets.file.Format;
import dev.starris.jobs.json.Json;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "channels",
    description = "Writes a study's channel realizations as .npz, .mat or .parquet.")
final class ChannelsCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "STUDY",
      description = "A study file. Without one, every key has its default.")
  private @Nullable String studyFile;

  @Mixin private final StudyOptions options = new StudyOptions();
  @Mixin private final OutputFile output = new OutputFile();

  @Option(
      names = "--estimates",
      description = "Writes what designers are given under csi.error, not the true channels.")
  private boolean estimates;

  /** For the clients, which learn from it what a user's channel function must draw. */
  @Option(names = "--plan", hidden = true)
  private boolean plan;

  @Override
  public Integer call() {
    PrintWriter err = err();
    try {
      if (plan) {
        byte[] json = Json.of(options.channelPlan(studyFile)).getBytes(StandardCharsets.UTF_8);
        output.write(out -> out.write(json));
      } else {
        export(err);
      }
      return ExitCode.OK;
    } catch (IOException e) {
      err.println("error: cannot write " + output.name() + ": " + e.getMessage());
      return ExitCode.SOFTWARE;
    }
  }

  private void export(PrintWriter err) throws IOException {
    Format format =
        Format.ofName(output.name())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--to " + output.name() + " must end in .npz, .mat or .parquet"));
    Study study = options.loadChannels(studyFile, err);
    ChannelSource channels = channels(study);
    output.write(new ChannelExport(channels, study.realizations(), format)::writeTo);
    err.println("Wrote " + study.realizations() + " realizations to " + output.name());
  }

  private ChannelSource channels(Study study) {
    ChannelSource truth = study.points().get(0).openChannels();
    if (!estimates) {
      return truth;
    }
    List<Optional<EstimationError>> errors =
        study.points().stream().map(Point::estimationError).distinct().toList();
    if (errors.size() > 1 || errors.get(0).isEmpty()) {
      throw new BadInputException(
          "--estimates needs one value of csi.error: choose it as in --set csi.error=-10dB");
    }
    EstimationError error = errors.get(0).orElseThrow();
    return index -> error.estimate(truth.realization(index), index);
  }
}
