package dev.starris.jobs.spark;

import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.RowFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.TaskCompletionListener;

/** Has a task for each file of rows, which streams what it makes of them. */
record FileTasks(JavaSparkContext spark, SharedFolder folder) {
  /** Opens a file on an executor. */
  interface Opener<S> extends Serializable {
    S open(FolderFiles files, RowFile file) throws IOException;
  }

  <T, S extends Iterator<T> & Closeable> JavaRDD<T> read(List<RowFile> files, Opener<S> opener) {
    // A local, so that the task's closure does not capture this object.
    SharedFolder folder = this.folder;
    return spark
        .parallelize(new ArrayList<>(files), Math.max(1, files.size()))
        .flatMap(file -> closedWithTask(opener.open(folder.open(), file)));
  }

  private static <S extends Closeable> S closedWithTask(S source) {
    TaskCompletionListener closer =
        task -> {
          try {
            source.close();
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        };
    TaskContext.get().addTaskCompletionListener(closer);
    return source;
  }
}
