package dev.starris.jobs.store.files;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** The local file system, without the .crc file that Hadoop's default leaves beside each file. */
final class LocalDisk extends RawLocalFileSystem {
  static FileSystem open(Configuration hadoop) throws IOException {
    LocalDisk disk = new LocalDisk();
    disk.initialize(disk.getUri(), hadoop);
    return disk;
  }

  /**
   * Renames in one step or not at all. Hadoop would fall back to a copy, which a crash or a full
   * disk leaves torn under its final name.
   */
  @Override
  public boolean rename(Path from, Path to) throws IOException {
    try {
      Files.move(
          pathToFile(from).toPath(), pathToFile(to).toPath(), StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException otherDisk) {
      throw new IOException(
          "%s and %s are on different disks. Keep the whole result folder on one."
              .formatted(pathToFile(from.getParent()), pathToFile(to.getParent())),
          otherDisk);
    } catch (FileSystemException refused) {
      String reason =
          Objects.requireNonNullElse(
              refused.getReason(), "check that both folders exist and may be written");
      throw new IOException(
          "cannot rename %s to %s: %s".formatted(pathToFile(from), pathToFile(to), reason),
          refused);
    }
    // A new name survives a power cut only once its folder is on disk.
    sync(pathToFile(to.getParent()));
    if (!from.getParent().equals(to.getParent())) {
      sync(pathToFile(from.getParent()));
    }
    return true;
  }

  private static void sync(File folder) {
    try (FileChannel channel = FileChannel.open(folder.toPath())) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot sync a folder.
    }
  }

  /** The umask decides. Hadoop would start a chmod for each new file, which Ctrl-C kills too. */
  @Override
  public void setPermission(Path path, FsPermission permission) {}
}
