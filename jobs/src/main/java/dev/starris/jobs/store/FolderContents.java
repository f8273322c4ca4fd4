package dev.starris.jobs.store;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.lock.FolderLock;
import dev.starris.jobs.store.read.Inventory;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What a result folder holds. Reading it takes no lock and changes nothing. */
public record FolderContents(Manifest manifest, Inventory inventory) {
  /**
   * Empty for a folder that is new or empty.
   *
   * @throws BadInputException if it holds something else, or a newer format
   */
  public static Optional<FolderContents> read(FolderFiles files) throws IOException {
    Optional<Manifest> manifest = readManifest(files);
    return manifest.isEmpty()
        ? Optional.empty()
        : Optional.of(new FolderContents(manifest.get(), Inventory.take(files)));
  }

  /**
   * The manifest once a further run has added to the folder.
   *
   * @throws BadInputException if that run's rows would mean something else
   */
  Manifest continuedBy(Manifest next, String folder) {
    // A folder without rows has no meaning to protect: its study may be corrected.
    return inventory.coverage().rows() == 0 ? next : manifest.continuedBy(next, folder);
  }

  static Optional<Manifest> readManifest(FolderFiles files) throws IOException {
    String folder = files.displayName();
    if (files.exists("") && !files.status("").isDirectory()) {
      throw new BadInputException(folder + " is a file. Give --out a new or empty folder.");
    }
    List<String> names = files.list("");
    if (names.contains(Manifest.FILE)) {
      return Optional.of(Manifest.parse(files.read(Manifest.FILE), folder));
    }
    // results/ is made after the first manifest, so this copy is a whole replacement.
    if (names.contains(Manifest.NEXT_FILE) && names.contains(Inventory.RESULTS)) {
      return Optional.of(Manifest.parse(files.read(Manifest.NEXT_FILE), folder));
    }
    for (String name : names) {
      if (!name.equals(Manifest.NEXT_FILE) && !FolderLock.isLock(name)) {
        throw new BadInputException(
            "%s holds %s and is not a starris result folder. Give --out a new or empty folder."
                .formatted(folder, name));
      }
    }
    return Optional.empty();
  }
}
