package dev.starris.jobs.store;

import java.io.IOException;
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

  /** The umask decides. Hadoop would start a chmod for each new file, which Ctrl-C kills too. */
  @Override
  public void setPermission(Path path, FsPermission permission) {}
}
