package dev.starris.jobs.study;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.file.ChannelFile;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A study's channel file. It is read when a channel is first needed, and only once. */
final class FileChannels {
  private final ByteSource source;
  private final String fingerprint;
  private @Nullable ChannelFile file;

  FileChannels(ByteSource source, String fingerprint) {
    this.source = source;
    this.fingerprint = fingerprint;
  }

  /** Reads the draft's channel file, and writes into the draft what the file decides. */
  static FileChannels adopt(Draft draft, ByteSource source, Consumer<String> warnings) {
    ChannelFile file = ChannelFile.read(source);
    String fingerprint = file.fingerprint();
    if (!List.of("", fingerprint).contains(draft.values().get(RunKeys.CHANNEL_FINGERPRINT))) {
      throw draft.refusal(
          source.name()
              + " has the fingerprint "
              + fingerprint
              + ", so it holds other channels than the study expects",
          List.of(RunKeys.CHANNEL_FINGERPRINT));
    }
    if (draft.entry(RunKeys.REALIZATIONS).isEmpty()) {
      draft.set(RunKeys.REALIZATIONS, (long) file.size());
    } else if (draft.values().get(RunKeys.REALIZATIONS) > file.size()) {
      throw draft.refusal(
          source.name() + " holds only " + file.size() + " realizations: ask for no more than that",
          List.of(RunKeys.REALIZATIONS));
    }
    draft.set(RunKeys.CHANNEL_FILE, source.location());
    draft.set(RunKeys.CHANNEL_FINGERPRINT, fingerprint);
    ChannelShape shape = file.shape();
    BiConsumer<Key<Integer>, Integer> impose =
        (key, size) -> {
          if (!draft.values().all(key).equals(List.of(size))) {
            draft
                .entry(key)
                .ifPresent(
                    entry ->
                        warnings.accept(
                            entry.where()
                                + ": "
                                + key.name()
                                + " is ignored: it is "
                                + size
                                + " in "
                                + source.name()));
          }
          draft.set(key, size);
        };
    impose.accept(GeometryKeys.ELEMENTS, shape.elements());
    impose.accept(GeometryKeys.ANTENNAS, shape.antennas());
    impose.accept(GeometryKeys.T_USERS, shape.transmissionUsers());
    impose.accept(GeometryKeys.R_USERS, shape.reflectionUsers());
    FileChannels channels = new FileChannels(source, fingerprint);
    channels.file = file;
    return channels;
  }

  synchronized ChannelSource get() {
    if (file == null) {
      ChannelFile read = ChannelFile.read(source);
      if (!read.fingerprint().equals(fingerprint)) {
        throw new BadInputException(
            source.name() + " has changed since the study began: restore it, or start a new study");
      }
      file = read;
    }
    return file;
  }
}
