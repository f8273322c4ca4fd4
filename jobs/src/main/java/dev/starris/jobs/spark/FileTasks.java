package dev.starris.jobs.spark;

import dev.starris.jobs.store.FolderFiles;
import dev.starris.jobs.store.RowFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.TaskCompletionListener;
import scala.Tuple2;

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

  /** The entries of a map, as the pairs that Spark shuffles. */
  static <K, V> Iterator<Tuple2<K, V>> tuples(Map<K, V> map) {
    return map.entrySet().stream().map(it -> new Tuple2<>(it.getKey(), it.getValue())).iterator();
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
