package dev.starris.jobs.study;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Division;
import dev.starris.datasets.file.ChannelFile;
import dev.starris.datasets.mapping.Mapping;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A channel file. It is opened when a channel is first needed, and only once. */
final class FileChannels {
  private final ByteSource source;
  private final Mapping mapping;
  private final String fingerprint;
  private final Optional<Division> division;
  private @Nullable ChannelFile file;

  /** The draft has what its files decide. The file is null if it has not been read yet. */
  FileChannels(Draft draft, ByteSource source, String fingerprint, @Nullable ChannelFile file) {
    this.source = source;
    this.mapping = MappingKeys.mapping(draft);
    this.fingerprint = fingerprint;
    this.division = SeveralSurfaces.division(draft);
    this.file = file;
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

  static String realizations(ChannelFile file) {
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
