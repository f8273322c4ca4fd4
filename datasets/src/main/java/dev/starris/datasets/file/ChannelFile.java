package dev.starris.datasets.file;

import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.mapping.Mapping;
import java.util.List;

/** The realizations in a file. Safe to share between threads. */
public interface ChannelFile {
  /**
   * Opens a file, whose format is told from its content, or a folder of files.
   *
   * @throws BadInputException with the names of the file and of the variable at fault
   */
  static ChannelFile read(ByteSource source, Mapping mapping) {
    return Opener.open(source, mapping);
  }

  /** The number of realizations. */
  int size();

  ChannelShape shape();

  /** How else the file could be meant, each time with the key that settles it. */
  List<String> warnings();

  /** A hash that changes when the channels do. */
  default String fingerprint() {
    return Fingerprint.ofContent(this);
  }

  /** The channels. Each thread should keep a source of its own, and go through it in order. */
  ChannelSource open();
}
