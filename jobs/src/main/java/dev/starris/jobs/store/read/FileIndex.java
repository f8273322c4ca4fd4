package dev.starris.jobs.store.read;

import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.files.Parallel;
import dev.starris.jobs.store.read.Ranges.Range;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Tells which files hold certain rows. It reads a footer when it is first needed, and once. */
public final class FileIndex {
  private final FolderFiles files;
  private final Map<RowFile, Footer> footers = new ConcurrentHashMap<>();

  public FileIndex(FolderFiles files) {
    this.files = files;
  }

  /**
   * Those of the files that hold a row of the window.
   *
   * @param window the wanted realizations, by their points' ids
   */
  public List<RowFile> holding(Map<String, Range> window, List<RowFile> candidates)
      throws IOException {
    Coverage wanted = new Coverage();
    window.forEach((point, range) -> wanted.add(point, Ranges.of(range.from(), range.to())));
    return Parallel.map(candidates, this::footerOf).stream()
        .filter(footer -> wanted.overlaps(footer.coverage()))
        .map(Footer::file)
        .toList();
  }

  private Footer footerOf(RowFile file) throws IOException {
    Footer footer = footers.get(file);
    if (footer == null) {
      footer = Footer.read(files, file.path());
      footers.put(file, footer);
    }
    return footer;
  }
}
