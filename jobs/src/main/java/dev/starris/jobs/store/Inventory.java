package dev.starris.jobs.store;

import dev.starris.datasets.BadInputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The rows that a folder holds, each in exactly one published or staged file.
 *
 * @param debris the paths of what a crash left in the staging area, and does not count
 */
public record Inventory(
    List<RowFile> published, List<RowFile> staged, List<String> debris, Coverage coverage) {
  static final String RESULTS = "results";
  static final String STAGING = "staging";
  static final String PARQUET = ".parquet";

  /**
   * Reads every footer. Published files always count. A staged file counts unless it is unfinished
   * or repeats a row that already does; larger files go first, so that a merged file displaces
   * those it was made from.
   */
  static Inventory take(FolderFiles files) throws IOException {
    Coverage coverage = new Coverage();
    List<RowFile> published = new ArrayList<>();
    for (String name : files.list(RESULTS)) {
      Footer footer = readPublished(files, RESULTS + "/" + name);
      if (coverage.overlaps(footer.coverage())) {
        throw refusal(files, footer.file().path(), "repeats rows of another file");
      }
      coverage.addAll(footer.coverage());
      published.add(footer.file());
    }
    List<RowFile> staged = new ArrayList<>();
    List<String> debris = new ArrayList<>();
    for (Footer footer : wholeStagedFiles(files, debris)) {
      if (coverage.overlaps(footer.coverage())) {
        debris.add(footer.file().path());
      } else {
        coverage.addAll(footer.coverage());
        staged.add(footer.file());
      }
    }
    return new Inventory(
        List.copyOf(published), List.copyOf(staged), List.copyOf(debris), coverage);
  }

  /** Every file that counts. */
  List<RowFile> files() {
    return Stream.concat(staged.stream(), published.stream()).toList();
  }

  private static Footer readPublished(FolderFiles files, String path) throws IOException {
    try {
      if (path.endsWith(PARQUET) && files.status(path).isFile()) {
        return Footer.read(files, path);
      }
      throw refusal(files, path, "was not written by starris");
    } catch (Footer.DamagedFileException damaged) {
      throw refusal(files, path, "is damaged, or was not written by starris");
    }
  }

  private static List<Footer> wholeStagedFiles(FolderFiles files, List<String> debris)
      throws IOException {
    List<Footer> footers = new ArrayList<>();
    for (String name : files.list(STAGING)) {
      String path = STAGING + "/" + name;
      try {
        if (name.endsWith(PARQUET)) {
          footers.add(Footer.read(files, path));
        } else {
          debris.add(path);
        }
      } catch (Footer.DamagedFileException | FileNotFoundException damagedOrJustMerged) {
        debris.add(path);
      }
    }
    footers.sort(Comparator.comparingLong(footer -> -footer.file().rows()));
    return footers;
  }

  private static BadInputException refusal(FolderFiles files, String path, String fault) {
    return new BadInputException(
        "%s %s. Move it out of %s/ and run again; rows that are then missing are computed anew."
            .formatted(files.resolve(path), fault, RESULTS));
  }
}
