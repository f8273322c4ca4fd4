package dev.starris.jobs.store.write;

import dev.starris.jobs.store.files.DurableOutput;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.Inventory;
import dev.starris.jobs.store.read.RowFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.UUID;
import org.apache.parquet.io.OutputFile;

/**
 * One attempt at a staged file. Its name is unique, so that retried and speculative attempts never
 * meet, and it gets its final ending only when it is whole.
 */
final class StagedOutput implements Closeable {
  private final FolderFiles files;
  private final String stem = Inventory.STAGING + "/" + UUID.randomUUID();
  private final DurableOutput output;
  private boolean committed;

  StagedOutput(FolderFiles files) throws IOException {
    this.files = files;
    this.output = files.create(stem + FolderFiles.UNFINISHED);
  }

  OutputFile file() {
    return output;
  }

  RowFile commit(long rows) throws IOException {
    long bytes = output.getPos();
    output.close();
    String path = stem + Inventory.PARQUET;
    files.rename(stem + FolderFiles.UNFINISHED, path);
    committed = true;
    return new RowFile(path, rows, bytes, output.checksum());
  }

  @Override
  public void close() throws IOException {
    if (!committed) {
      try {
        output.close();
      } finally {
        files.delete(stem + FolderFiles.UNFINISHED);
      }
    }
  }
}
