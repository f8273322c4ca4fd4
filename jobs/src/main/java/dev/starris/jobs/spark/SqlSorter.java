package dev.starris.jobs.spark;

import dev.starris.jobs.export.CsvLines;
import dev.starris.jobs.export.CsvSorter;
import dev.starris.jobs.store.read.RowFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Has the executors spell the lines of a CSV file, and Spark SQL sort them. The driver fetches one
 * sorted partition at a time. No other class uses Spark SQL, so a run never starts it.
 */
final class SqlSorter implements CsvSorter {
  private static final long PARTITION_BYTES = 16L << 20;

  private final FileTasks tasks;

  SqlSorter(FileTasks tasks) {
    this.tasks = tasks;
  }

  @Override
  public void write(CsvLines lines, List<RowFile> files, OutputStream out) throws IOException {
    String failure = "the rows could not be sorted";
    Iterator<Row> sorted = SparkCall.make(failure, () -> sorted(lines, files));
    while (SparkCall.make(failure, sorted::hasNext)) {
      out.write((byte[]) sorted.next().get(0));
    }
  }

  private Iterator<Row> sorted(CsvLines lines, List<RowFile> files) {
    long bytes = files.stream().mapToLong(RowFile::rows).sum() * lines.bytesPerRow();
    SparkSession sql = SparkSession.builder().getOrCreate();
    sql.conf().set("spark.sql.ansi.enabled", "true");
    sql.conf().set("spark.sql.shuffle.partitions", Long.toString(bytes / PARTITION_BYTES + 1));
    // It would join partitions by their compressed size, beyond what the driver should hold.
    sql.conf().set("spark.sql.adaptive.enabled", "false");
    JavaRDD<CsvLines.Line> unsorted = tasks.read(files, lines::open);
    StructType schema =
        new StructType()
            .add("point", DataTypes.IntegerType)
            .add("realization", DataTypes.IntegerType)
            .add("text", DataTypes.BinaryType);
    return sql.createDataFrame(
            unsorted.map(it -> RowFactory.create(it.point(), it.realization(), it.text())), schema)
        .sort("point", "realization")
        .select("text")
        .toLocalIterator();
  }
}
