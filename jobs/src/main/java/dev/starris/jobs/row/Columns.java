package dev.starris.jobs.row;

import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.study.value.Words;
import dev.starris.model.Design;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The one list of a row's fields. */
public final class Columns {
  private static final Map<Class<?>, Column.Type> CELL_TYPES =
      Map.of(
          String.class,
          Column.Type.STRING,
          Boolean.class,
          Column.Type.BOOLEAN,
          Integer.class,
          Column.Type.INT,
          Double.class,
          Column.Type.DOUBLE);

  public static final Column REALIZATION =
      new Column("realization", Column.Type.LONG, ResultRow::realization);

  public static final Column POINT_ID =
      new Column("point_id", Column.Type.STRING, row -> row.point().id());

  /** The point's values, in the order of {@link PointColumn#ALL}. */
  public static final List<Column> POINT =
      IntStream.range(0, PointColumn.ALL.size()).mapToObj(Columns::ofPoint).toList();

  /** The single values that describe how a row ended. */
  public static final List<Column> OUTCOME =
      List.of(
          new Column("status", Column.Type.STRING, row -> Words.name(row.status())),
          new Column("message", Column.Type.STRING, ResultRow::message),
          new Column("power_w", Column.Type.DOUBLE, ResultRow::powerWatts),
          new Column("unrefined_power_w", Column.Type.DOUBLE, ResultRow::unrefinedPowerWatts),
          new Column("lower_bound_w", Column.Type.DOUBLE, ResultRow::lowerBoundWatts),
          new Column("sdp_solves", Column.Type.INT, ResultRow::sdpSolves),
          new Column("solve_seconds", Column.Type.DOUBLE, ResultRow::solveSeconds));

  /** The single values that describe a design's rates. */
  public static final List<Column> RATES =
      List.of(
          ofRates("sum_rate", Column.Type.DOUBLE, RowRates::sum),
          ofRates("min_rate", Column.Type.DOUBLE, RowRates::min),
          ofRates("rate_upper_bound", Column.Type.DOUBLE, RowRates::upperBound),
          new Column("targets_met", Column.Type.BOOLEAN, ResultRow::targetsMet));

  /** Short lists with an entry for each user. Unlike the design, they are always stored. */
  public static final List<Column> PER_USER =
      List.of(
          ofRates(
              "rates",
              Column.Type.DOUBLES,
              rates -> rates.perUser().stream().mapToDouble(rate -> rate).toArray()),
          ofDesign(
              "decoding_order",
              Column.Type.INTS,
              design -> design.decodingOrder().length == 0 ? null : design.decodingOrder()));

  public static final List<Column> DESIGN =
      List.of(
          ofDesign(
              "coefficients", Column.Type.COMPLEX_ROWS, design -> pairs(design.coefficients())),
          ofDesign("beamformers", Column.Type.COMPLEX_ROWS, design -> pairs(design.beamformers())),
          ofDesign(
              "time_shares",
              Column.Type.DOUBLES,
              design -> design.timeShares().length == 0 ? null : design.timeShares()));

  private Columns() {}

  /** A whole row, in order. */
  public static List<Column> all(boolean withDesign) {
    return Stream.of(
            List.of(REALIZATION),
            POINT,
            List.of(POINT_ID),
            OUTCOME,
            RATES,
            PER_USER,
            withDesign ? DESIGN : List.<Column>of())
        .flatMap(List::stream)
        .toList();
  }

  private static Column ofPoint(int index) {
    PointColumn column = PointColumn.ALL.get(index);
    return new Column(
        column.name(),
        Objects.requireNonNull(CELL_TYPES.get(column.type())),
        row -> row.point().cells().get(index));
  }

  private static Column ofRates(
      String name, Column.Type type, Function<RowRates, @Nullable Object> getter) {
    return new Column(name, type, row -> row.rates() == null ? null : getter.apply(row.rates()));
  }

  private static Column ofDesign(
      String name, Column.Type type, Function<Design, @Nullable Object> getter) {
    return new Column(name, type, row -> row.design() == null ? null : getter.apply(row.design()));
  }

  /** A matrix as {@link Column.Type#COMPLEX_ROWS}. */
  public static double[][][] pairs(ZMatrixRMaj matrix) {
    double[][][] rows = new double[matrix.numRows][matrix.numCols][];
    for (int i = 0; i < matrix.numRows; i++) {
      for (int j = 0; j < matrix.numCols; j++) {
        rows[i][j] = new double[] {matrix.getReal(i, j), matrix.getImag(i, j)};
      }
    }
    return rows;
  }
}
