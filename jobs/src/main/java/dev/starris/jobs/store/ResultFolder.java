package dev.starris.jobs.store;

import dev.starris.datasets.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongConsumer;

/** A result folder, checked, locked and repaired for one run. Only the driver holds one. */
public final class ResultFolder implements Closeable {
  private final FolderFiles files;
  private final FolderLock lock;
  private final Manifest manifest;
  private final List<RowFile> published;
  private Inventory found;

  private ResultFolder(FolderFiles files, FolderLock lock, Manifest manifest, Inventory found) {
    this.files = files;
    this.lock = lock;
    this.manifest = manifest;
    this.found = found;
    this.published = new ArrayList<>(found.published());
  }

  /**
   * Creates the folder, or opens it to add rows of the same meaning.
   *
   * @throws BadInputException if it holds something else, is in use or cannot be written
   */
  public static ResultFolder open(FolderFiles files, Manifest wanted) throws IOException {
    FolderLock lock;
    try {
      // Look before locking, so that a folder which is not ours is never written to.
      FolderContents.readManifest(files);
      files.makeDirectory("");
      lock = FolderLock.acquire(files);
    } catch (IOException unwritable) {
      throw new BadInputException(
          "Cannot write to %s: %s. Choose another --out, or fix its permissions."
              .formatted(files.displayName(), unwritable.getMessage()));
    }
    try {
      return prepare(files, lock, wanted);
    } catch (IOException | RuntimeException refused) {
      lock.close();
      throw refused;
    }
  }

  private static ResultFolder prepare(FolderFiles files, FolderLock lock, Manifest wanted)
      throws IOException {
    Optional<FolderContents> stored = FolderContents.read(files);
    Manifest next = stored.map(old -> old.continuedBy(wanted, files.displayName())).orElse(wanted);
    Inventory found =
        stored.isPresent() ? repair(files, stored.get(), next) : Inventory.take(files);
    if (!stored.map(FolderContents::manifest).equals(Optional.of(next))) {
      files.replace(Manifest.FILE, next.json());
    }
    files.makeDirectory(Inventory.RESULTS);
    files.makeDirectory(Inventory.STAGING);
    return new ResultFolder(files, lock, next, found);
  }

  private static Inventory repair(FolderFiles files, FolderContents stored, Manifest next)
      throws IOException {
    if (files.exists(Manifest.FILE)) {
      files.delete(Manifest.NEXT_FILE);
    } else {
      files.rename(Manifest.NEXT_FILE, Manifest.FILE);
    }
    Inventory found = stored.inventory();
    for (String path : found.debris()) {
      files.delete(path);
    }
    if (stored.manifest().latestEngine().equals(next.latestEngine())) {
      return found;
    }
    // Another release may have other columns, so its files must not be merged with new ones.
    int number = found.published().size();
    files.makeDirectory(Inventory.RESULTS);
    for (RowFile file : found.staged()) {
      files.rename(file.path(), publishedPath(number++));
    }
    return Inventory.take(files);
  }

  private static String publishedPath(int number) {
    String unique = UUID.randomUUID().toString().substring(0, 8);
    String name = String.format(Locale.ROOT, "part-%05d-%s", number, unique);
    return Inventory.RESULTS + "/" + name + Inventory.PARQUET;
  }

  /** With this run's study as the latest. */
  public Manifest manifest() {
    return manifest;
  }

  public FolderFiles files() {
    return files;
  }

  /** What the folder held when it was opened, less the errors that were removed. */
  public Inventory found() {
    return found;
  }

  /** The files that are now in {@code results/}. */
  public List<RowFile> published() {
    return List.copyOf(published);
  }

  /** Moves a staged file into {@code results/}. */
  public void publish(RowFile staged) throws IOException {
    lock.verify();
    String path = publishedPath(published.size());
    files.rename(staged.path(), path);
    published.add(new RowFile(path, staged.rows(), staged.bytes()));
  }

  /** Removes the errors among the wanted rows, so that they count as missing, and returns them. */
  public Coverage removeErrors(Coverage wanted) throws IOException {
    Coverage removed = new Coverage();
    for (RowFile file : found.files()) {
      Coverage errors = ErrorRows.in(files, file, wanted);
      if (errors.rows() > 0) {
        Footer footer = Footer.read(files, file.path());
        Coverage kept = footer.coverage().minus(errors);
        if (kept.rows() == 0) {
          discard(List.of(file));
        } else {
          replace(file, new FileMerger(files).rewrite(file, footer.schema(), kept, row -> {}));
        }
        removed.addAll(errors);
      }
    }
    if (removed.rows() > 0) {
      takeInventory();
    }
    return removed;
  }

  /**
   * Rewrites the files that lack some of today's columns.
   *
   * @param announce is told the number of their rows beforehand, if there are any
   */
  public void upgrade(FormatUpgrade upgrade, LongConsumer announce) throws IOException {
    List<Footer> due = new ArrayList<>();
    for (RowFile file : found.files()) {
      Footer footer = Footer.read(files, file.path());
      if (upgrade.isDue(footer)) {
        due.add(footer);
      }
    }
    if (!due.isEmpty()) {
      announce.accept(due.stream().mapToLong(footer -> footer.file().rows()).sum());
      for (Footer footer : due) {
        replace(footer.file(), upgrade.stageCopy(footer));
      }
      takeInventory();
    }
  }

  /**
   * A staged copy repeats rows, and so counts only once the file is deleted: no crash loses a
   * result or shows a row twice.
   */
  private void replace(RowFile file, RowFile stagedCopy) throws IOException {
    discard(List.of(file));
    publish(stagedCopy);
  }

  private void takeInventory() throws IOException {
    found = Inventory.take(files);
    published.clear();
    published.addAll(found.published());
  }

  /** Deletes files whose rows are held by another file, or are not wanted. */
  public void discard(List<RowFile> superseded) throws IOException {
    lock.verify();
    for (RowFile file : superseded) {
      files.delete(file.path());
    }
  }

  /** Removes the staging area once all is published, with what lost attempts left in it. */
  public void removeStaging() throws IOException {
    lock.verify();
    files.delete(Inventory.STAGING);
  }

  /** Writes a file that is derived from the rows, such as the summary. */
  public void writeDerived(String name, String text) throws IOException {
    lock.verify();
    files.replace(name, text);
  }

  /** What {@link #writeDerived} wrote, if it is there. */
  public Optional<String> readDerived(String name) throws IOException {
    return files.exists(name) ? Optional.of(files.read(name)) : Optional.empty();
  }

  /** Lets another run in. Nothing can be written afterwards. */
  public void unlock() throws IOException {
    lock.close();
  }

  @Override
  public void close() throws IOException {
    unlock();
  }
}
