package dev.starris.jobs.store;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.files.Parallel;
import dev.starris.jobs.store.lock.FolderLock;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.Damage;
import dev.starris.jobs.store.read.ErrorRows;
import dev.starris.jobs.store.read.Footer;
import dev.starris.jobs.store.read.Inventory;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.store.read.SoundFile;
import dev.starris.jobs.store.write.FileMerger;
import dev.starris.jobs.store.write.FormatUpgrade;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/**
 * A result folder, checked, locked and repaired for one run. Only the driver holds one. Several
 * threads may publish and discard files at once.
 */
public final class ResultFolder implements Closeable {
  private final FolderFiles files;
  private final FolderLock lock;
  private final Manifest manifest;
  private final List<RowFile> published = new CopyOnWriteArrayList<>();
  private final AtomicInteger nextNumber = new AtomicInteger();
  private final List<String> dropped = new ArrayList<>();
  private Inventory found;

  private ResultFolder(FolderFiles files, FolderLock lock, Manifest manifest, Inventory found) {
    this.files = files;
    this.lock = lock;
    this.manifest = manifest;
    this.found = found;
    dropped.addAll(found.damaged());
    countPublished();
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
          "Cannot write to %s: %s. Choose another --out, or check its permissions and free space."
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
    Inventory found = stored.isPresent() ? stored.get().inventory() : Inventory.take(files);
    ResultFolder folder = new ResultFolder(files, lock, next, found);
    if (stored.isPresent()) {
      folder.repair(stored.get().manifest());
    }
    if (!stored.map(FolderContents::manifest).equals(Optional.of(next))) {
      files.replace(Manifest.FILE, next.json());
    }
    files.makeDirectory(Inventory.RESULTS);
    files.makeDirectory(Inventory.STAGING);
    return folder;
  }

  private void repair(Manifest stored) throws IOException {
    if (files.exists(Manifest.FILE)) {
      files.delete(Manifest.NEXT_FILE);
    } else {
      files.rename(Manifest.NEXT_FILE, Manifest.FILE);
    }
    Parallel.map(
        found.debris(),
        path -> {
          files.delete(path);
          return path;
        });
    if (!stored.latestEngine().equals(manifest.latestEngine())) {
      // Another release may have other columns, so its files must not be merged with new ones.
      files.makeDirectory(Inventory.RESULTS);
      dropDamaged(found.staged());
      for (RowFile file : found.staged()) {
        publish(file);
      }
      takeInventory();
    }
  }

  /** Reads the staged ones among these files in full, and deletes those that are damaged. */
  private void dropDamaged(List<RowFile> needed) throws IOException {
    List<RowFile> staged = needed.stream().filter(file -> Damage.isStaged(file.path())).toList();
    List<Boolean> sound = Parallel.map(staged, file -> SoundFile.check(files, file).isPresent());
    for (int i = 0; i < staged.size(); i++) {
      if (!sound.get(i)) {
        discard(List.of(staged.get(i)));
        dropped.add(staged.get(i).path());
      }
    }
    if (sound.contains(false)) {
      takeInventory();
    }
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

  /** The paths of the damaged staged files that were deleted before the run. */
  public List<String> dropped() {
    return List.copyOf(dropped);
  }

  /** The files that are now in {@code results/}. */
  public List<RowFile> published() {
    return List.copyOf(published);
  }

  /** Moves a staged file into {@code results/}. */
  public void publish(RowFile staged) throws IOException {
    lock.verify();
    String path = publishedPath(nextNumber.getAndIncrement());
    files.rename(staged.path(), path);
    published.add(new RowFile(path, staged.rows(), staged.bytes()));
  }

  /** Removes the errors among the wanted rows, so that they count as missing, and returns them. */
  public Coverage removeErrors(Coverage wanted) throws IOException {
    dropDamaged(found.files().stream().filter(file -> found.footer(file).mayHoldErrors()).toList());
    Coverage removed = new Coverage();
    for (RowFile file : found.files()) {
      Coverage errors = ErrorRows.in(files, found.footer(file), wanted);
      removeFrom(file, errors);
      removed.addAll(errors);
    }
    if (removed.rows() > 0) {
      takeInventory();
    }
    return removed;
  }

  /** Removes these rows, one file after the other. */
  void remove(Coverage unwanted) throws IOException {
    dropDamaged(
        found.files().stream().filter(file -> unwanted.overlaps(found.rowsOf(file))).toList());
    for (RowFile file : found.files()) {
      removeFrom(file, unwanted);
    }
    takeInventory();
  }

  private void removeFrom(RowFile file, Coverage unwanted) throws IOException {
    Footer footer = found.footer(file);
    Coverage kept = footer.coverage().minus(unwanted);
    if (kept.rows() == 0) {
      discard(List.of(file));
    } else if (kept.rows() < file.rows()) {
      replace(file, new FileMerger(files).rewrite(file, footer.schema(), kept, row -> {}));
    }
  }

  /**
   * Rewrites the files that lack some of today's columns.
   *
   * @param announce is told the number of their rows beforehand, if there are any
   */
  public void upgrade(FormatUpgrade upgrade, LongConsumer announce) throws IOException {
    dropDamaged(found.files().stream().filter(file -> upgrade.isDue(found.footer(file))).toList());
    List<Footer> due = found.files().stream().map(found::footer).filter(upgrade::isDue).toList();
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
    countPublished();
  }

  private void countPublished() {
    published.clear();
    published.addAll(found.published());
    nextNumber.set(published.size());
  }

  private void discard(List<RowFile> superseded) throws IOException {
    discard(superseded, () -> false);
  }

  /** Deletes files whose rows are held by another file or are not wanted, until told to stop. */
  public void discard(List<RowFile> superseded, BooleanSupplier stop) throws IOException {
    lock.verify();
    for (int i = 0; i < superseded.size() && !stop.getAsBoolean(); i++) {
      files.delete(superseded.get(i).path());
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
    try {
      files.replace(name, text);
    } catch (IOException failure) {
      files.deleteAfter(failure, name + FolderFiles.UNFINISHED);
      throw failure;
    }
  }

  public void deleteDerived(String name) throws IOException {
    lock.verify();
    files.delete(name);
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
