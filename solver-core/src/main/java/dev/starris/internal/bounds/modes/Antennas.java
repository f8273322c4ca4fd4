package dev.starris.internal.bounds.modes;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Scheme;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Some receiving antennas, each of which gives the channel H a row. */
public record Antennas(List<Row> rows, Supply supply) {
  /** The most entries of all paths. The bounds copy them a few times, which must fit in memory. */
  private static final long MAX_ENTRIES = 1 << 20;

  /** The paths to one antenna, which nobody changes: each element's, and then the direct link. */
  public record Row(Matrix paths, int side) {
    Row scaled(double throughSurface, double direct) {
      Matrix copy = paths.like().set(paths);
      for (int path = 0; path < copy.rows(); path++) {
        copy.scaleRow(path, path < copy.rows() - 1 ? throughSurface : direct);
      }
      return new Row(copy, side);
    }
  }

  /** Whether so many receiving antennas are few enough for these bounds. */
  public static boolean fit(int receiving, int elements, int sending) {
    return (long) receiving * elements * sending <= MAX_ENTRIES;
  }

  /** Those of a cascade's users. */
  public static Antennas of(Cascade cascade, Scheme scheme) {
    Shape shape = cascade.shape;
    // Where the surface changes nothing, D may mix all users, as it may those of one side.
    boolean fixed = cascade.hasOnlyDirectLinks();
    Row[] rows = new Row[shape.users()];
    for (int k = 0; k < rows.length; k++) {
      Matrix paths = Matrix.complex(shape.elements() + 1, shape.antennas());
      for (int path = 0; path < paths.rows(); path++) {
        cascade.copyPath(
            k, path, shape.reaches(scheme, path, shape.side(k)) ? 1 : 0, paths, path, 0);
      }
      rows[k] = new Row(paths, fixed ? 0 : shape.side(k));
    }
    return new Antennas(List.of(rows), scheme == Scheme.UES ? Supply.UNIFORM : Supply.FREE);
  }

  /** Behind a surface that gives each side a fixed share of every element's energy. */
  public Antennas withShares(double... bySide) {
    return new Antennas(
        rows.stream().map(row -> row.scaled(Math.sqrt(bySide[row.side]), 1)).toList(),
        Supply.FIXED);
  }

  Antennas select(int[] chosen) {
    return new Antennas(Arrays.stream(chosen).mapToObj(rows::get).toList(), supply);
  }

  /** With each row of H multiplied by its factor. */
  Antennas scaled(double[] factors) {
    return new Antennas(
        IntStream.range(0, count())
            .mapToObj(k -> rows.get(k).scaled(factors[k], factors[k]))
            .toList(),
        supply);
  }

  /** The rows of each side that has any. */
  List<int[]> bySide() {
    return IntStream.range(0, Shape.SIDES)
        .mapToObj(
            side -> IntStream.range(0, count()).filter(k -> rows.get(k).side == side).toArray())
        .filter(members -> members.length > 0)
        .toList();
  }

  Matrix paths(int row) {
    return rows.get(row).paths;
  }

  int count() {
    return rows.size();
  }

  int pathCount() {
    return paths(0).rows();
  }

  /** The elements and direct links, each of which has one unit of energy to give. */
  int sources() {
    return source(bySide().size() - 1, pathCount() - 1) + 1;
  }

  /** The source of a path, for a side as {@link #bySide} numbers them. */
  int source(int side, int path) {
    if (supply != Supply.FREE) {
      return side * pathCount() + path;
    }
    return path < pathCount() - 1 ? path : path + side;
  }

  /** Whether there is one split to choose for all elements. */
  boolean splitsUniformly() {
    return supply == Supply.UNIFORM && bySide().size() == Shape.SIDES;
  }

  /** The most that any surface spends, at a price for each source's energy. */
  double cost(double[] prices) {
    double all = Arrays.stream(prices).sum();
    // A uniform split costs most if it gives all to the dearer side.
    return splitsUniformly() ? all - Math.min(ofElements(0, prices), ofElements(1, prices)) : all;
  }

  /** The sum of the prices of a side's elements. */
  double ofElements(int side, double[] prices) {
    return Arrays.stream(prices, source(side, 0), source(side, pathCount() - 1)).sum();
  }

  /** Writes some matrices next to each other. */
  static Matrix join(Matrix[] parts, int[] chosen, Matrix joined) {
    for (int i = 0; i < chosen.length; i++) {
      Matrix part = parts[chosen[i]];
      for (int row = 0; row < part.rows(); row++) {
        copy(part, row, 0, joined, row, i * part.columns, part.columns);
      }
    }
    return joined;
  }

  static void copy(
      Matrix from, int row, int column, Matrix to, int toRow, int toColumn, int count) {
    System.arraycopy(from.re[row], column, to.re[toRow], toColumn, count);
    System.arraycopy(from.im[row], column, to.im[toRow], toColumn, count);
  }

  /** The base station's antennas. */
  int columns() {
    return paths(0).columns;
  }

  /** The most singular values of H that are not zero. */
  int modes() {
    return Math.min(count(), columns());
  }
}
