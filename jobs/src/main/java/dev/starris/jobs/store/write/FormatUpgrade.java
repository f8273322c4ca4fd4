package dev.starris.jobs.store.write;

import dev.starris.jobs.row.Column;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.Footer;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/**
 * Gives the files of an earlier format the columns of this one. Readers such as pandas, DuckDB and
 * Spark take a dataset's columns from one of its files, and would silently drop the new ones.
 */
public final class FormatUpgrade {
  private final FolderFiles files;
  private final MessageType schema;
  private final Map<String, Point> points;

  /** An upgrade to these columns, for a folder with these points by their ids. */
  public FormatUpgrade(FolderFiles files, List<Column> columns, Map<String, Point> points) {
    this.files = files;
    this.schema = new RowWriting(columns).schema();
    this.points = points;
  }

  public boolean isDue(Footer file) {
    return !schema.getFields().stream()
        .allMatch(field -> file.schema().containsField(field.getName()));
  }

  /** Stages a copy in which a point's new columns have its values, and other new ones are null. */
  public RowFile stageCopy(Footer file) throws IOException {
    List<PointColumn> added =
        PointColumn.ALL.stream()
            .filter(column -> !file.schema().containsField(column.name()))
            .toList();
    return new FileMerger(files)
        .rewrite(
            file.file(),
            schema.union(file.schema()),
            file.coverage(),
            row -> {
              Point point = Objects.requireNonNull(points.get(row.getString("point_id", 0)));
              added.forEach(column -> add(row, column.name(), point.cell(column)));
            });
  }

  private static void add(Group row, String column, @Nullable Object cell) {
    if (cell instanceof Double number) {
      row.add(column, number);
    } else if (cell instanceof Integer number) {
      row.add(column, number);
    } else if (cell instanceof Boolean flag) {
      row.add(column, flag);
    } else if (cell != null) {
      row.add(column, cell.toString());
    }
  }
}
