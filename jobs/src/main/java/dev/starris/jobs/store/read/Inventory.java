package dev.starris.jobs.store.read;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.files.Parallel;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;

/** The rows that a folder holds, each in exactly one published or staged file. */
public final class Inventory {
  public static final String RESULTS = "results";
  public static final String STAGING = "staging";
  public static final String PARQUET = ".parquet";

  private final FolderFiles files;
  private final List<RowFile> published = new ArrayList<>();
  private final List<RowFile> staged = new ArrayList<>();
  private final Map<RowFile, Footer> footers = new HashMap<>();
  private final Coverage coverage = new Coverage();
  private final Queue<String> debris = new ConcurrentLinkedQueue<>();
  private final Queue<String> damaged = new ConcurrentLinkedQueue<>();

  private Inventory(FolderFiles files) {
    this.files = files;
  }

  /**
   * Reads every footer. Published files always count. A staged file counts unless it is unfinished,
   * is damaged or repeats a row that already counts; larger files go first, so that a merged file
   * displaces those it was made from.
   */
  public static Inventory take(FolderFiles files) throws IOException {
    Inventory found = new Inventory(files);
    for (Footer footer : Parallel.map(files.dataset(RESULTS), found::readPublished)) {
      if (!found.count(footer, found.published)) {
        throw found.refusal(footer.file().path(), "repeats rows of another file");
      }
    }
    List<Footer> whole =
        Parallel.map(files.dataset(STAGING), found::readStaged).stream()
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingLong(footer -> -footer.file().rows()))
            .toList();
    for (Footer footer : whole) {
      if (!found.count(footer, found.staged)) {
        found.debris.add(footer.file().path());
      }
    }
    return found;
  }

  public List<RowFile> published() {
    return List.copyOf(published);
  }

  public List<RowFile> staged() {
    return List.copyOf(staged);
  }

  public Coverage coverage() {
    return coverage;
  }

  /** The rows of a file that counts. */
  public Coverage rowsOf(RowFile file) {
    return footer(file).coverage();
  }

  /** Every file that counts. */
  public List<RowFile> files() {
    return Stream.concat(staged.stream(), published.stream()).toList();
  }

  public Footer footer(RowFile file) {
    return Objects.requireNonNull(footers.get(file));
  }

  /** The paths of all in the staging area that does not count. */
  public List<String> debris() {
    return Stream.concat(debris.stream(), damaged.stream()).toList();
  }

  /** The paths of the staged files whose footers are damaged. */
  public List<String> damaged() {
    return damaged.stream().sorted().toList();
  }

  /** For readers, which cannot compute a damaged file's rows again. */
  public void refuseIfDamaged() {
    if (!damaged.isEmpty()) {
      String path = damaged().get(0);
      throw Damage.refusal(Damage.name(files, path), path, null);
    }
  }

  private boolean count(Footer footer, List<RowFile> among) {
    if (coverage.overlaps(footer.coverage())) {
      return false;
    }
    coverage.addAll(footer.coverage());
    footers.put(footer.file(), footer);
    among.add(footer.file());
    return true;
  }

  private Footer readPublished(FileStatus entry) throws IOException {
    String path = RESULTS + "/" + entry.getPath().getName();
    if (!path.endsWith(PARQUET) || !entry.isFile()) {
      throw refusal(path, "was not written by starris");
    }
    return Footer.read(files, path, entry);
  }

  private Optional<Footer> readStaged(FileStatus entry) throws IOException {
    String path = STAGING + "/" + entry.getPath().getName();
    try {
      if (path.endsWith(PARQUET)) {
        return Optional.of(Footer.read(files, path, entry));
      }
      debris.add(path);
    } catch (FileNotFoundException justMerged) {
      debris.add(path);
    } catch (BadInputException unreadable) {
      damaged.add(path);
    }
    return Optional.empty();
  }

  private BadInputException refusal(String path, String fault) {
    return new BadInputException(
        "%s %s. Move it out of %s/ and run again; rows that are then missing are computed anew."
            .formatted(Damage.name(files, path), fault, RESULTS));
  }
}
