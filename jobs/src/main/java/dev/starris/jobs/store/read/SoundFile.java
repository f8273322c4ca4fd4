package dev.starris.jobs.store.read;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.store.files.FolderFiles;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.InputFile;

/** A staged file that has been read from end to end, and so is fit to be published. */
public record SoundFile(Footer footer, InputFile source, List<BlockMetaData> rowGroups) {
  /** A merge holds such files in memory, which makes at most 64 MB. */
  private static final long SMALL_BYTES = 512 << 10;

  /** Empty if the file is damaged or gone. */
  public static Optional<SoundFile> check(FolderFiles files, RowFile file) throws IOException {
    try {
      InputFile source =
          file.bytes() <= SMALL_BYTES
              ? new HeldFile(files.readBytes(file.path()))
              : files.input(files.status(file.path()));
      try (CheckedReader reader = CheckedReader.of(files, file.path(), source)) {
        Footer footer = Footer.of(files, file.path(), source.getLength(), reader);
        // A checksum takes far less time than decoding the values.
        Long written = file.checksum();
        boolean sound =
            written == null ? reader.checkAllValues() == file.rows() : written == checksum(source);
        return sound
            ? Optional.of(new SoundFile(footer, source, reader.getRowGroups()))
            : Optional.empty();
      }
    } catch (BadInputException | FileNotFoundException damagedOrGone) {
      return Optional.empty();
    }
  }

  private static long checksum(InputFile source) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(source.newStream(), new CRC32C())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue();
    }
  }
}
