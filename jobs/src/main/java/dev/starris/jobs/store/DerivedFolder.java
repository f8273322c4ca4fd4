package dev.starris.jobs.store;

import dev.starris.jobs.store.files.FolderFiles;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/**
 * A subfolder of derived files whose names change as a study grows. It lists what it wrote, so that
 * it can remove its outdated files and leave the user's own alone.
 */
public final class DerivedFolder {
  private static final String INDEX = ".written";

  private DerivedFolder() {}

  /** Puts these texts, by their file names, in place of those of the last time. */
  public static void replace(ResultFolder folder, String name, Map<String, String> texts)
      throws IOException {
    FolderFiles files = folder.files();
    String index = name + "/" + INDEX;
    if (files.exists(index)) {
      for (String old : files.read(index).lines().toList()) {
        if (!texts.containsKey(old) && old.matches("\\w[\\w.+-]*")) {
          files.delete(name + "/" + old);
          files.delete(name + "/" + old + FolderFiles.UNFINISHED);
        }
      }
    }
    Map<String, String> sorted = new TreeMap<>(texts);
    folder.writeDerived(index, String.join("\n", sorted.keySet()));
    for (Map.Entry<String, String> file : sorted.entrySet()) {
      folder.writeDerived(name + "/" + file.getKey(), file.getValue());
    }
  }
}
