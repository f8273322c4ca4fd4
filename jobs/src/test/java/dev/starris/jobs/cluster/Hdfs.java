package dev.starris.jobs.cluster;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;

/** Hadoop's mini cluster: a name node and a data node in another JVM. */
final class Hdfs {
  static final String SERVER_JARS = "../.ci/cluster/target/hadoop/jars/*";

  private Hdfs() {}

  static Store start(Path scratch) throws Exception {
    Path details = scratch.resolve("hdfs.json");
    Child server =
        new Child(
            "hdfs",
            Map.of(),
            List.of(
                Child.QUICK_START,
                "-Dtest.build.data=" + scratch.resolve("hdfs"),
                "-cp",
                SERVER_JARS,
                "org.apache.hadoop.test.MiniDFSClusterManager",
                "-format",
                "-writeDetails",
                details.toString()));
    return new Store(server, () -> awaitAddress(server, details), new Configuration());
  }

  private static URI awaitAddress(Child server, Path details) throws Exception {
    server.await("HDFS", () -> Files.exists(details) && Files.readString(details).endsWith("}"));
    return URI.create("hdfs://127.0.0.1:" + Files.readString(details).replaceAll("\\D", ""));
  }
}
