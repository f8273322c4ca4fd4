package dev.starris.jobs.spark;

import dev.starris.jobs.store.files.FolderFiles;
import java.io.IOException;
import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** The result folder, in a form that a task can carry to an executor. */
record SharedFolder(String location, Broadcast<SerializableConfiguration> hadoop)
    implements Serializable {

  static SharedFolder of(JavaSparkContext spark, FolderFiles files) {
    return new SharedFolder(
        files.location(),
        spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())));
  }

  FolderFiles open() throws IOException {
    FolderFiles files = new FolderFiles(location, hadoop.value().value());
    if (!files.hasManifest()) {
      throw new IOException(
          "an executor cannot see %s. Put --out on a file system that all machines share."
              .formatted(location));
    }
    return files;
  }
}
