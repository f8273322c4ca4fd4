package dev.starris.jobs.row;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.study.value.Words;
import dev.starris.model.Design;
import dev.starris.model.Objective;
import dev.starris.model.Unknown;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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

  /** The objectives whose value every row has, and whose bounds have columns of their own. */
  private static final Set<Objective> IN_EVERY_ROW =
      Set.of(Objective.POWER, Objective.SUM_RATE, Objective.MIN_RATE);

  /** The single values that describe what a design achieves. */
  public static final List<Column> RATES =
      Stream.of(
              Stream.of(
                  ofRates("sum_rate", Column.Type.DOUBLE, RowRates::sum),
                  ofRates("min_rate", Column.Type.DOUBLE, RowRates::min),
                  ofObjectives("rate_upper_bound", IN_EVERY_ROW::contains, RowRates::upperBound),
                  new Column("targets_met", Column.Type.BOOLEAN, ResultRow::targetsMet)),
              Stream.of(Objective.values())
                  .filter(objective -> !IN_EVERY_ROW.contains(objective))
                  .map(
                      objective ->
                          ofObjectives(
                              Metric.of(objective, true).valueColumn(),
                              objective::equals,
                              RowRates::objectiveValue)),
              Stream.of(
                  ofObjectives(
                      "objective_bound",
                      objective -> !IN_EVERY_ROW.contains(objective),
                      RowRates::upperBound)))
          .flatMap(columns -> columns)
          .toList();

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
              design -> design.decodingOrder().length == 0 ? null : design.decodingOrder()),
          ofDesign(
              "common_rates", Column.Type.DOUBLES, design -> unlessEmpty(design.commonRates())),
          ofDesign(
              "user_powers_w",
              Column.Type.DOUBLES,
              design -> unlessEmpty(design.userPowersWatts())),
          new Column("unknowns", Column.Type.JSON, Columns::unknowns));

  public static final List<Column> DESIGN =
      List.of(
          ofDesign(
              "coefficients",
              Column.Type.COMPLEX_ROWS,
              design -> unlessEmpty(design.coefficients())),
          ofDesign(
              "beamformers", Column.Type.COMPLEX_ROWS, design -> unlessEmpty(design.beamformers())),
          ofDesign("time_shares", Column.Type.DOUBLES, design -> unlessEmpty(design.timeShares())),
          ofDesign(
              "scattering",
              Column.Type.COMPLEX_MATRICES,
              design ->
                  design.scattering().isEmpty()
                      ? null
                      : design.scattering().stream()
                          .map(Columns::pairs)
                          .toArray(double[][][][]::new)));

  /** A program's own numbers by name. */
  public static final Column EXTRA =
      new Column(
          "extra",
          Column.Type.JSON,
          row -> row.notes().extra().isEmpty() ? null : row.notes().extra());

  /** The objective after each of a program's iterations, with null where it has no value. */
  public static final Column TRACE_VALUES = ofTrace("trace_values", RowNotes.Iterate::value);

  public static final Column TRACE_VALID = ofTrace("trace_valid", RowNotes.Iterate::valid);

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
            List.of(EXTRA, TRACE_VALUES, TRACE_VALID),
            withDesign ? DESIGN : List.<Column>of())
        .flatMap(List::stream)
        .toList();
  }

  /** A number that a row has only at some objectives. */
  private static Column ofObjectives(
      String name, Predicate<Objective> has, Function<RowRates, @Nullable Object> getter) {
    Column ofAny = ofRates(name, Column.Type.DOUBLE, getter);
    return new Column(
        name,
        ofAny.type(),
        row -> has.test(row.point().demand().objective()) ? ofAny.valueIn(row) : null);
  }

  /** Each is a number, or a list with one for each user. */
  private static @Nullable Object unknowns(ResultRow row) {
    Design design = row.design();
    List<Unknown> unknowns = row.point().demand().aim().unknowns();
    if (design == null || unknowns.isEmpty()) {
      return null;
    }
    Map<String, Object> byName = new LinkedHashMap<>();
    for (Unknown unknown : unknowns) {
      double[] values = Objects.requireNonNull(design.unknowns().get(unknown.name()));
      byName.put(unknown.name(), unknown.perUser() ? values : values[0]);
    }
    return byName;
  }

  private static @Nullable Object unlessEmpty(double[] values) {
    return values.length == 0 ? null : values;
  }

  private static @Nullable Object unlessEmpty(ZMatrixRMaj matrix) {
    return matrix.numRows == 0 ? null : pairs(matrix);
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

  private static Column ofTrace(String name, Function<RowNotes.Iterate, @Nullable Object> getter) {
    return new Column(
        name,
        Column.Type.JSON,
        row ->
            row.notes().trace().isEmpty()
                ? null
                : row.notes().trace().stream().map(getter).toList());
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
