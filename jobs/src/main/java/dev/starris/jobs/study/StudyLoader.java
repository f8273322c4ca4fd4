package dev.starris.jobs.study;

import dev.starris.Method;
import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.jobs.study.text.Entry;
import dev.starris.jobs.study.text.HoconReader;
import dev.starris.model.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers a study from its file, its overrides and its channel file. Good for one use. */
final class StudyLoader {
  private final Function<String, ByteSource> files;
  private final List<String> warnings = new ArrayList<>();
  private final Draft draft;

  StudyLoader(
      @Nullable String studyFile,
      List<String> overrides,
      @Nullable String channelFile,
      Function<String, ByteSource> files) {
    this.files = files;
    List<Entry> entries = new ArrayList<>();
    if (studyFile != null) {
      entries.addAll(HoconReader.ofFile(files.apply(studyFile), warnings::add));
      if (entries.isEmpty()) {
        warnings.add(
            studyFile + " sets no key, so each has its default unless the command line sets it");
      }
    }
    entries.addAll(HoconReader.ofOverrides(overrides, warnings::add));
    if (channelFile != null) {
      if (channelFile.isBlank()) {
        throw new BadInputException("--channels is empty: name a file");
      }
      Entry.Item path = new Entry.Item(channelFile, channelFile, "");
      entries.add(new Entry(RunKeys.CHANNEL_FILE.name(), List.of(path), null, channelFile));
    }
    draft = new Draft(entries);
  }

  Study study() {
    if (!draft.values().isDefault(ReportKeys.OVERLAY_FILE)) {
      String path = draft.values().get(ReportKeys.OVERLAY_FILE);
      draft.set(ReportKeys.OVERLAY_FILE, file(ReportKeys.OVERLAY_FILE, path).location());
    }
    ChannelFiles channels =
        RunKeys.generated(draft.values())
            ? null
            : ChannelFiles.adopt(draft, path -> file(RunKeys.CHANNEL_FILE, path), warnings::add);
    if (channels == null) {
      SeveralSurfaces.settle(draft);
    }
    LevelCheck.warnings(draft).forEach(warnings::add);
    return new Study(draft, channels, warnings);
  }

  Map<String, Object> channelPlan() {
    return new ChannelCases(draft).plan();
  }

  /** The study with the solver that has the widest limits, if it has only one set of channels. */
  Study channelsOnly() {
    SolverKeys.ALL.forEach(draft::unset);
    SurfaceKeys.ALL.forEach(draft::unset);
    draft.unset(DemandKeys.ACCESS);
    draft.unset(DemandKeys.BEAMS);
    draft.unset(Together.GROUPS);
    draft.set(SolverKeys.METHOD, Method.DIRECT);
    draft.set(SurfaceKeys.SCHEMES, new SchemeChoice(Scheme.ES, null));
    MappingKeys.conversionWarning(draft.values()).ifPresent(warnings::add);
    Study study = study();
    if (study.points().stream().anyMatch(point -> point.channelGroup() > 0)) {
      List<Key<?>> swept =
          draft.swept(
              Stream.of(
                      GeometryKeys.ALL,
                      SeveralSurfaces.ALL,
                      PlacedUsers.ALL,
                      FadingKeys.ALL,
                      ChannelCases.haveFiles(draft.values())
                          ? draft.values().named()
                          : List.<Key<?>>of())
                  .flatMap(List::stream)
                  .toList());
      String names = swept.stream().map(Key::name).collect(Collectors.joining(" and "));
      throw draft.refusal(
          "a file holds one set of channels, but the study sweeps "
              + names
              + ": choose one value with --set",
          swept);
    }
    return study;
  }

  /** A path in a study file is relative to that file. */
  private ByteSource file(Key<String> key, String path) {
    return draft
        .entry(key)
        .filter(entry -> !ByteSource.isUrl(path))
        .map(Entry::file)
        .map(file -> file.sibling(path))
        .orElseGet(() -> files.apply(path));
  }
}
