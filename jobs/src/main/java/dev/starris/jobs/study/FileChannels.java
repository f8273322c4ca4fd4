package dev.starris.jobs.study;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Division;
import dev.starris.datasets.file.ChannelFile;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.jobs.study.text.Entry;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A study's channel file. It is opened when a channel is first needed, and only once. */
final class FileChannels {
  private final ByteSource source;
  private final Mapping mapping;
  private final String fingerprint;
  private final Optional<Division> division;
  private @Nullable ChannelFile file;

  private FileChannels(Draft draft, ByteSource source, @Nullable ChannelFile file) {
    this.source = source;
    this.mapping = MappingKeys.mapping(draft);
    this.fingerprint = draft.values().get(RunKeys.CHANNEL_FINGERPRINT);
    this.division = SeveralSurfaces.division(draft);
    this.file = file;
  }

  /** The file of a draft that {@link #adopt} has completed before. */
  static FileChannels expected(Draft draft, ByteSource source) {
    return new FileChannels(draft, source, null);
  }

  /** Reads the draft's channel file, and writes into the draft what the file decides. */
  static FileChannels adopt(Draft draft, ByteSource source, Consumer<String> warnings) {
    Mapping mapping = MappingKeys.mapping(draft);
    ChannelFile file = ChannelFile.read(source, mapping);
    file.warnings().forEach(warning -> warnings.accept(source.name() + ": " + warning));
    if (draft.entry(RunKeys.REALIZATIONS).isEmpty()) {
      draft.set(RunKeys.REALIZATIONS, (long) file.size());
    } else if (draft.values().get(RunKeys.REALIZATIONS) > file.size()) {
      throw draft.refusal(
          source.name()
              + " holds only "
              + realizations(file)
              + ": ask for no more than that"
              + doubts(file),
          List.of(RunKeys.REALIZATIONS));
    }
    String fingerprint = file.fingerprint();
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
    ChannelShape shape = file.shape();
    impose(draft, GeometryKeys.ELEMENTS, shape.elements(), warnings);
    impose(draft, GeometryKeys.ANTENNAS, shape.antennas(), warnings);
    impose(
        draft, GeometryKeys.T_USERS, shape.transmissionUsers() / mapping.userAntennas(), warnings);
    impose(draft, GeometryKeys.R_USERS, shape.reflectionUsers() / mapping.userAntennas(), warnings);
    SeveralSurfaces.adopt(draft, Division.of(file.open().realization(0)));
    SeveralSurfaces.settle(draft);
    PathLossCheck.warning(file, mapping, DemandKeys.leastNoiseDbm(draft.values()))
        .ifPresent(warning -> warnings.accept(source.name() + ": " + warning));
    return new FileChannels(draft, source, file);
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

  /** How the file was read, since a file in another layout can fit the standard one by chance. */
  String description() {
    ChannelFile read = file();
    ChannelShape shape = read.shape();
    int each = mapping.userAntennas();
    return String.format(
        Locale.ROOT,
        "%s: %s, M = %d%s, N = %d, %d T and %d R users%s, %s direct links",
        source.name(),
        realizations(read),
        shape.elements(),
        division.map(it -> " on surfaces of " + it.elements()).orElse(""),
        shape.antennas(),
        shape.transmissionUsers() / each,
        shape.reflectionUsers() / each,
        each > 1 ? " of " + each + " antennas" : "",
        read.open().realization(0).d().isPresent() ? "with" : "no");
  }

  private static String realizations(ChannelFile file) {
    return file.size() + (file.size() == 1 ? " realization" : " realizations");
  }

  ChannelSource open() {
    ChannelSource stored = file().open();
    return division.isEmpty() ? stored : index -> division.get().applyTo(stored.realization(index));
  }

  private synchronized ChannelFile file() {
    if (file == null) {
      ChannelFile read = ChannelFile.read(source, mapping);
      if (!read.fingerprint().equals(fingerprint)) {
        throw new BadInputException(
            source.name() + " has changed since the study began: restore it, or start a new study");
      }
      file = read;
    }
    return file;
  }
}
