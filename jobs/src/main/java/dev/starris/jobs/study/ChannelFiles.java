package dev.starris.jobs.study;

import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Division;
import dev.starris.datasets.file.ChannelFile;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.jobs.study.text.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A study's channel files, one for each of its {@link ChannelCases}. */
final class ChannelFiles {
  /** Stands between the files' fingerprints. */
  private static final String JOINT = "+";

  private record Read(Values asked, ByteSource source, ChannelFile file) {}

  private final ChannelCases cases;
  private final List<String> names;
  private final List<FileChannels> files;

  private ChannelFiles(ChannelCases cases, List<FileChannels> files) {
    this.cases = cases;
    this.names = List.copyOf(cases.byName().keySet());
    this.files = files;
  }

  /** The files of a draft that {@link #adopt} has completed before. */
  static ChannelFiles expected(Draft draft, Function<String, ByteSource> finder) {
    ChannelCases cases = new ChannelCases(draft);
    String path = draft.values().get(RunKeys.CHANNEL_FILE);
    String[] fingerprints = draft.values().get(RunKeys.CHANNEL_FINGERPRINT).split("[+]", -1);
    List<FileChannels> files = new ArrayList<>();
    for (String name : cases.byName().keySet()) {
      ByteSource source = finder.apply(path.replace(ChannelCases.PLACE, name));
      files.add(new FileChannels(draft, source, fingerprints[files.size()], null));
    }
    return new ChannelFiles(cases, files);
  }

  /** Reads the draft's channel files, and writes into the draft what they decide. */
  static ChannelFiles adopt(
      Draft draft, Function<String, ByteSource> finder, Consumer<String> warnings) {
    Mapping mapping = MappingKeys.mapping(draft);
    ChannelCases cases = new ChannelCases(draft);
    String path = draft.values().get(RunKeys.CHANNEL_FILE);
    List<Read> all = new ArrayList<>();
    for (Map.Entry<String, Values> each : cases.byName().entrySet()) {
      ByteSource source = finder.apply(path.replace(ChannelCases.PLACE, each.getKey()));
      ChannelFile file = ChannelFile.read(source, mapping);
      file.warnings().forEach(warning -> warnings.accept(source.name() + ": " + warning));
      all.add(new Read(each.getValue(), source, file));
    }
    MappingKeys.warnings(draft).forEach(warnings);
    adoptCount(draft, all);
    adoptFingerprint(draft, finder.apply(path), all);
    for (Key<Integer> size : ChannelCases.SIZES) {
      adoptSize(draft, size, cases.sweep(size), all, warnings);
    }
    adoptSurfaces(draft, all);
    all.stream()
        .flatMap(
            read ->
                PathLossCheck.warning(read.file, mapping, DemandKeys.leastNoiseDbm(draft.values()))
                    .map(warning -> read.source.name() + ": " + warning)
                    .stream())
        .findFirst()
        .ifPresent(warnings);
    return new ChannelFiles(
        cases,
        all.stream()
            .map(read -> new FileChannels(draft, read.source, read.file.fingerprint(), read.file))
            .toList());
  }

  /** The number of this point's file. */
  int groupOf(Values point) {
    return names.indexOf(cases.nameOf(point));
  }

  ChannelSource open(int group) {
    return files.get(group).open();
  }

  String description() {
    return files.get(0).description()
        + (files.size() == 1 ? "" : ", and the other files of " + files.size() + " cases");
  }

  private static void adoptCount(Draft draft, List<Read> all) {
    Read least = Collections.min(all, Comparator.comparingLong(read -> read.file.size()));
    if (draft.entry(RunKeys.REALIZATIONS).isEmpty()) {
      draft.set(RunKeys.REALIZATIONS, (long) least.file.size());
    } else if (draft.values().get(RunKeys.REALIZATIONS) > least.file.size()) {
      throw draft.refusal(
          least.source.name()
              + " holds only "
              + FileChannels.realizations(least.file)
              + ": ask for no more than that"
              + doubts(least.file),
          List.of(RunKeys.REALIZATIONS));
    }
  }

  private static void adoptFingerprint(Draft draft, ByteSource source, List<Read> all) {
    String fingerprint =
        all.stream().map(read -> read.file.fingerprint()).collect(Collectors.joining(JOINT));
    if (!List.of("", fingerprint).contains(draft.values().get(RunKeys.CHANNEL_FINGERPRINT))) {
      throw draft.refusal(
          source.name()
              + " has the fingerprint "
              + fingerprint
              + ", so it holds other channels than the study expects",
          List.of(RunKeys.CHANNEL_FINGERPRINT));
    }
    draft.set(RunKeys.CHANNEL_FILE, source.location());
    draft.set(RunKeys.CHANNEL_FINGERPRINT, fingerprint);
  }

  /** A swept size must be the file's, and any other the same in all files. */
  private static void adoptSize(
      Draft draft, Key<Integer> key, boolean swept, List<Read> all, Consumer<String> warnings) {
    int first = sizeIn(all.get(0), key);
    for (Read read : all) {
      int wanted = swept ? read.asked.get(key) : first;
      if (sizeIn(read, key) != wanted) {
        throw draft.refusal(
            "%s has %s = %s, not %s: a size may differ between the files only as the study sweeps it"
                .formatted(read.source.name(), key.name(), sizeIn(read, key), wanted),
            List.of(key));
      }
    }
    if (!swept) {
      impose(draft, key, first, warnings);
    }
  }

  private static int sizeIn(Read read, Key<Integer> key) {
    ChannelShape shape = read.file.shape();
    int each = read.asked.get(GeometryKeys.USER_ANTENNAS);
    return List.of(
            shape.elements(),
            shape.antennas(),
            shape.transmissionUsers() / each,
            shape.reflectionUsers() / each)
        .get(ChannelCases.SIZES.indexOf(key));
  }

  private static void adoptSurfaces(Draft draft, List<Read> all) {
    List<Division> divisions =
        all.stream().map(read -> Division.of(read.file.open().realization(0))).distinct().toList();
    if (divisions.size() > 1
        && (divisions.stream().anyMatch(Division::hasSeveral)
            || SeveralSurfaces.division(draft).isPresent())) {
      throw draft.refusal(
          "with several surfaces, all channel files need the same sizes and sides: split the study",
          List.of(RunKeys.CHANNEL_FILE));
    }
    SeveralSurfaces.adopt(draft, divisions.get(0));
    SeveralSurfaces.settle(draft);
  }

  /** A refusal ends the command before any warning is shown, and a misreading may be its cause. */
  private static String doubts(ChannelFile file) {
    return file.warnings().stream()
        .map(warning -> "\nAlso, " + warning)
        .collect(Collectors.joining());
  }

  private static void impose(Draft draft, Key<Integer> key, int size, Consumer<String> warnings) {
    Optional<Entry> entry = draft.entry(key);
    if (entry.isPresent() && !draft.values().all(key).equals(List.of(size))) {
      warnings.accept(
          entry.get().where()
              + ": "
              + key.name()
              + " is ignored: it is "
              + size
              + " in the channel file");
    }
    draft.set(key, size);
  }
}
