package dev.starris.jobs.export;

import dev.starris.jobs.store.read.RowFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Puts the lines of a CSV file in order. */
public interface CsvSorter {
  /** Writes the lines of these files' rows, by their point and then by their realization. */
  void write(CsvLines lines, List<RowFile> files, OutputStream out) throws IOException;
}
