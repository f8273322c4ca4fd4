package dev.starris.jobs.cli;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.spark.SparkSettings;
import dev.starris.jobs.store.files.HadoopFile;
import dev.starris.jobs.study.Study;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
      description =
          "Takes the channels from this .npz, .mat, HDF5 or Parquet file, or folder, in place of the fading model.")
  private @Nullable String channels;

  /** The study in this file, or the default one. Its warnings are still to be printed. */
  Study read(@Nullable String studyFile, Function<String, ByteSource> files) {
    return Study.load(studyFile, overrides, channels, files);
  }

  /** The same with its warnings printed, for a command that does not start Spark. */
  Study load(@Nullable String studyFile, PrintWriter err) {
    return warn(read(studyFile, StudyOptions::find).requirePoints(), err);
  }

  /** The same, for its one set of channels. */
  Study loadChannels(@Nullable String studyFile, PrintWriter err) {
    return warn(Study.loadChannels(studyFile, overrides, channels, StudyOptions::find), err);
  }

  Map<String, Object> channelPlan(@Nullable String studyFile) {
    return Study.channelPlan(studyFile, overrides, StudyOptions::find);
  }

  /** Hadoop takes a second to load, so only a URL pays for it. */
  static ByteSource find(String path) {
    return ByteSource.isUrl(path)
        ? HadoopFile.finder(new SparkSettings(null).hadoop()).apply(path)
        : ByteSource.local(path);
  }

  static Study warn(Study study, PrintWriter err) {
    study.channelFileDescription().ifPresent(description -> err.println("Read " + description));
    study.warnings().forEach(warning -> err.println("warning: " + warning));
    err.flush();
    return study;
  }
}
