package dev.starris.jobs.cli;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.study.Study;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which any command changes its study. */
final class StudyOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Sets a study key, over the study file. May be repeated.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--channels",
      paramLabel = "FILE",
      description = "Takes the channels from this .npz file, in place of the fading model.")
  private @Nullable String channels;

  /** The study in this file, or the default one, with its warnings printed. */
  Study load(@Nullable String studyFile, Function<String, ByteSource> files, PrintWriter err) {
    Study study = Study.load(studyFile, overrides, channels, files);
    study.warnings().forEach(warning -> err.println("warning: " + warning));
    err.flush();
    return study;
  }
}
