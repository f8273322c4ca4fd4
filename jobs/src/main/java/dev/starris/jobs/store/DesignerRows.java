package dev.starris.jobs.store;

import dev.starris.Method;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.Coverage;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Takes designers' rows out of a result folder. Their names are first written down, so that the
 * next run finishes the work after a crash, and no old row is ever taken for a new one.
 */
public final class DesignerRows {
  /** Starts the name of an empty file, which unlike a list cannot be half written. */
  private static final String PENDING = "dropping-";

  /** Hears of the rows that are gone, while the folder is still locked. */
  @FunctionalInterface
  public interface Listener {
    void removed(ResultFolder folder, String designer, long rows) throws IOException;
  }

  private DesignerRows() {}

  /** Those whose removal was interrupted. */
  public static Set<String> pending(FolderFiles files) throws IOException {
    return files.list("").stream()
        .filter(name -> name.startsWith(PENDING))
        .map(name -> name.substring(PENDING.length()))
        .collect(Collectors.toSet());
  }

  /** All that have ever run in the folder. */
  public static Set<String> names(FolderFiles files) throws IOException {
    Set<String> names = new TreeSet<>();
    FolderContents.readManifest(files)
        .ifPresent(
            manifest ->
                StoredStudies.points(manifest)
                    .values()
                    .forEach(point -> point.designer().ifPresent(it -> names.add(it.name()))));
    return names;
  }

  /** Those that have rows for another method than the direct one, as only format 2 made them. */
  public static Set<String> withRowsForEachMethod(FolderFiles files) throws IOException {
    Set<String> names = new TreeSet<>();
    Optional<FolderContents> contents = FolderContents.read(files);
    if (contents.isPresent()) {
      Coverage stored = contents.get().inventory().coverage();
      StoredStudies.points(contents.get().manifest()).values().stream()
          .filter(
              point ->
                  point.settings().method() != Method.DIRECT && !stored.of(point.id()).isEmpty())
          .forEach(point -> point.designer().ifPresent(it -> names.add(it.name())));
    }
    return names;
  }

  /** Removes all rows of these designers, at the points of earlier studies too. */
  public static void remove(FolderFiles files, Set<String> names, Listener listener)
      throws IOException {
    Optional<Manifest> manifest =
        names.isEmpty() ? Optional.empty() : FolderContents.readManifest(files);
    if (manifest.isEmpty()) {
      return;
    }
    try (ResultFolder folder = ResultFolder.open(files, manifest.get())) {
      for (String name : names) {
        files.write(PENDING + name, "");
      }
      Coverage stored = folder.found().coverage();
      folder.remove(among(stored, folder.manifest(), names));
      for (String name : names) {
        listener.removed(folder, name, among(stored, folder.manifest(), Set.of(name)).rows());
        files.delete(PENDING + name);
      }
    }
  }

  /** Those of the rows that these designers made. */
  static Coverage among(Coverage rows, Manifest manifest, Set<String> names) {
    Coverage theirs = new Coverage();
    if (!names.isEmpty()) {
      StoredStudies.points(manifest).values().stream()
          .filter(point -> point.designer().filter(it -> names.contains(it.name())).isPresent())
          .forEach(point -> theirs.add(point.id(), rows.of(point.id())));
    }
    return theirs;
  }
}
