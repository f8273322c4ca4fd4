package dev.starris.jobs.store;

import dev.starris.datasets.BadInputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.parquet.hadoop.metadata.BlockMetaData;

/** A staged file that has been read from end to end, and so is fit to be published. */
record SoundFile(Footer footer, FileStatus status, List<BlockMetaData> rowGroups) {
  /** Empty if the file is damaged or gone. */
  static Optional<SoundFile> check(FolderFiles files, RowFile file) throws IOException {
    try {
      FileStatus status = files.status(file.path());
      try (CheckedReader reader = CheckedReader.of(files, file.path(), status)) {
        Footer footer = Footer.of(files, file.path(), status.getLen(), reader);
        return reader.checkAllValues() == file.rows()
            ? Optional.of(new SoundFile(footer, status, reader.getRowGroups()))
            : Optional.empty();
      }
    } catch (BadInputException | FileNotFoundException damagedOrGone) {
      return Optional.empty();
    }
  }
}
