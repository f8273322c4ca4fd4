package dev.starris.jobs.export;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.datasets.mat.MatWriter;
import dev.starris.datasets.npz.NpzWriter;
import dev.starris.jobs.store.StoredRows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A kind of file that takes a folder's rows. */
public enum ExportFormat {
  CSV,
  MAT,
  NPZ;

  /**
   * The format that a file's ending names.
   *
   * @throws BadInputException if it names none
   */
  public static ExportFormat of(String file) {
    for (ExportFormat format : values()) {
      if (file.toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return format;
      }
    }
    throw new BadInputException("--to " + file + " must end in .csv, .mat or .npz");
  }

  /**
   * Writes the rows, sorted.
   *
   * @throws BadInputException before anything is written, if they are too many for this format
   */
  public void write(StoredRows rows, OutputStream out) throws IOException {
    if (this == CSV) {
      new CsvExport(rows).writeTo(out);
      return;
    }
    writeArrays(new Table(rows), null, out);
  }

  /** The same with each row's channel, and with standard phases in its design. */
  public void writeForTraining(StoredRows rows, OutputStream out) throws IOException {
    if (this == CSV) {
      throw new BadInputException("--training writes arrays: end --to in .npz or .mat");
    }
    Table table = new Table(rows);
    writeArrays(table, new TrainingArrays(table), out);
  }

  private void writeArrays(Table table, @Nullable TrainingArrays training, OutputStream out)
      throws IOException {
    ArrayExport export = new ArrayExport(table, /* keepsIntegers= */ this == NPZ, training);
    try (ArrayWriter arrays = this == NPZ ? new NpzWriter(out) : new MatWriter(out)) {
      export.writeTo(arrays);
    }
  }
}
