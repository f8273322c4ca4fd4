package dev.starris.jobs.cluster;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;

/** Hadoop's mini cluster: a name node and a data node in another JVM. */
final class Hdfs implements AutoCloseable {
  private final Child server;
  private final FileSystem files;

  Hdfs(Path scratch) throws Exception {
    Path details = scratch.resolve("hdfs.json");
    server =
        new Child(
            "hdfs",
            Map.of(),
            List.of(
                "-Dtest.build.data=" + scratch.resolve("hdfs"),
                "-cp",
                "../.ci/cluster/target/hdfs/jars/*",
                "org.apache.hadoop.test.MiniDFSClusterManager",
                "-format",
                "-writeDetails",
                details.toString()));
    try {
      server.await("HDFS", () -> Files.exists(details) && Files.readString(details).endsWith("}"));
      String port = Files.readString(details).replaceAll("\\D", "");
      files = FileSystem.newInstance(URI.create("hdfs://127.0.0.1:" + port), new Configuration());
    } catch (Exception | AssertionError failure) {
      server.close();
      throw failure;
    }
  }

  String url(String name) {
    return files.getUri() + "/" + name;
  }

  /** Moves a local file here, so that nothing can read it from the disk, and gives its URL. */
  String moveIn(Path file) throws IOException {
    String url = url(file.getFileName().toString());
    files.moveFromLocalFile(hadoopPath(file.toString()), hadoopPath(url));
    return url;
  }

  Path download(String name, Path target) throws IOException {
    files.copyToLocalFile(false, hadoopPath(url(name)), hadoopPath(target.toString()), true);
    return target;
  }

  private static org.apache.hadoop.fs.Path hadoopPath(String path) {
    return new org.apache.hadoop.fs.Path(path);
  }

  @Override
  public void close() throws IOException {
    try (server) {
      files.close();
    }
  }
}
