package dev.starris.jobs.store;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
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

  /** A new name survives a power cut only once its folder is on disk. */
  @Override
  public boolean rename(Path from, Path to) throws IOException {
    boolean renamed = super.rename(from, to);
    if (renamed) {
      sync(pathToFile(to.getParent()));
      if (!from.getParent().equals(to.getParent())) {
        sync(pathToFile(from.getParent()));
      }
    }
    return renamed;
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
