package dev.starris.jobs.store.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.InputFile;

/** The files of one folder on a Hadoop file system, by paths relative to it. */
public final class FolderFiles {
  /** The ending of a file that is still being written, or whose writer died. */
  public static final String UNFINISHED = ".tmp";

  public static final String MANIFEST = "manifest.json";

  /** Finds something out about a file. */
  public interface Finding<T> {
    T get() throws IOException;
  }

  /** A file as a listing shows it. */
  private record Version(String path, long bytes, long modified) {}

  private final Configuration hadoop;
  private final FileSystem fileSystem;
  private final Path root;
  private final Map<Version, Object> findings = new ConcurrentHashMap<>();

  /** Opens a URL, or a path on the default file system. The folder need not exist. */
  public FolderFiles(String location, Configuration hadoop) {
    Path path = HadoopFile.path(location);
    this.fileSystem = HadoopFile.fileSystem(path, hadoop);
    this.root = fileSystem.makeQualified(path);
    this.hadoop = hadoop;
  }

  /** A location that names this folder from any process. */
  public String location() {
    return root.toString();
  }

  /** What messages call this folder. */
  public String displayName() {
    return location().replaceFirst("^file:", "");
  }

  /** False where a machine sees its own disk in place of the result folder's. */
  public boolean hasManifest() throws IOException {
    return exists(MANIFEST);
  }

  public Configuration hadoop() {
    return hadoop;
  }

  /** Finds it out only the first time, for as long as the file stays the same. */
  public <T> T remembered(String path, FileStatus status, Class<T> type, Finding<T> finding)
      throws IOException {
    Version version = new Version(path, status.getLen(), status.getModificationTime());
    Object known = findings.get(version);
    if (known == null) {
      known = finding.get();
      findings.put(version, known);
    }
    return type.cast(known);
  }

  Path resolve(String path) {
    return path.isEmpty() ? root : new Path(root, new Path(null, null, path));
  }

  public boolean exists(String path) throws IOException {
    return fileSystem.exists(resolve(path));
  }

  public FileStatus status(String path) throws IOException {
    return fileSystem.getFileStatus(resolve(path));
  }

  /** The names in a directory, sorted, without hidden ones. */
  public List<String> list(String directory) throws IOException {
    return entries(directory).stream().map(entry -> entry.getPath().getName()).toList();
  }

  /** A directory's entries, sorted, without those that readers of a dataset skip. */
  public List<FileStatus> dataset(String directory) throws IOException {
    return entries(directory).stream()
        .filter(entry -> !entry.getPath().getName().startsWith("_"))
        .toList();
  }

  private List<FileStatus> entries(String directory) throws IOException {
    try {
      return Arrays.stream(fileSystem.listStatus(resolve(directory)))
          .filter(entry -> !entry.getPath().getName().startsWith("."))
          .sorted(Comparator.comparing(entry -> entry.getPath().getName()))
          .toList();
    } catch (FileNotFoundException absent) {
      return List.of();
    }
  }

  public void makeDirectory(String path) throws IOException {
    if (!fileSystem.mkdirs(resolve(path))) {
      throw new IOException("cannot create the folder " + resolve(path));
    }
  }

  public DurableOutput create(String path) throws IOException {
    return new DurableOutput(fileSystem.create(resolve(path), true));
  }

  public void rename(String from, String to) throws IOException {
    if (!fileSystem.rename(resolve(from), resolve(to))) {
      throw new IOException("cannot rename " + resolve(from) + " to " + resolve(to));
    }
  }

  /** Removes a file or a folder, if it is there. */
  public void delete(String path) throws IOException {
    // Hadoop answers false both for an absent file and for one that it could not delete.
    if (!fileSystem.delete(resolve(path), true) && exists(path)) {
      throw new IOException(
          "cannot delete %s/%s. Check its permissions, and those of its folder."
              .formatted(displayName(), path));
    }
  }

  /** Removes what a failed step left, without hiding why that step failed. */
  public void deleteAfter(Exception failure, String path) {
    try {
      delete(path);
    } catch (IOException alsoFailed) {
      failure.addSuppressed(alsoFailed);
    }
  }

  public InputFile input(FileStatus status) throws IOException {
    return HadoopInputFile.fromStatus(status, hadoop);
  }

  public String read(String path) throws IOException {
    return new String(readBytes(path), UTF_8);
  }

  public byte[] readBytes(String path) throws IOException {
    try (InputStream in = fileSystem.open(resolve(path))) {
      return in.readAllBytes();
    }
  }

  public void write(String path, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    try (DurableOutput out = create(path)) {
      out.write(bytes);
    }
  }

  /**
   * Writes a text file so that it is never seen torn. Most file systems refuse to rename onto a
   * file, so for a moment only the whole {@link #UNFINISHED} copy exists. A failure from that
   * moment on keeps the copy.
   */
  public void replace(String path, String text) throws IOException {
    try {
      write(path + UNFINISHED, text);
    } catch (IOException diskFull) {
      deleteAfter(diskFull, path + UNFINISHED);
      throw diskFull;
    }
    delete(path);
    rename(path + UNFINISHED, path);
  }
}
