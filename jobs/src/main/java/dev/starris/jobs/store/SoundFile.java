package dev.starris.jobs.store;

import dev.starris.datasets.BadInputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.InputFile;

/** A staged file that has been read from end to end, and so is fit to be published. */
record SoundFile(Footer footer, InputFile source, List<BlockMetaData> rowGroups) {
  /** A merge holds such files in memory, which makes at most 64 MB. */
  private static final long SMALL_BYTES = 512 << 10;

  /** Empty if the file is damaged or gone. */
  static Optional<SoundFile> check(FolderFiles files, RowFile file) throws IOException {
    try {
      InputFile source =
          file.bytes() <= SMALL_BYTES
              ? new HeldFile(files.readBytes(file.path()))
              : files.input(files.status(file.path()));
      try (CheckedReader reader = CheckedReader.of(files, file.path(), source)) {
        Footer footer = Footer.of(files, file.path(), source.getLength(), reader);
        return reader.checkAllValues() == file.rows()
            ? Optional.of(new SoundFile(footer, source, reader.getRowGroups()))
            : Optional.empty();
      }
    } catch (BadInputException | FileNotFoundException damagedOrGone) {
      return Optional.empty();
    }
  }
}
