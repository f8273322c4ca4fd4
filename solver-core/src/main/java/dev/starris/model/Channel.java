package dev.starris.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.jspecify.annotations.Nullable;

/**
 * One realization of all links. User k receives {@code (v_k^H diag(c) G + d_k^H) w}, where c holds
 * the coefficients of its side. Users are numbered from 0, T users first. To a channel, every
 * receiving antenna is a user: {@link Signals} say whose it is. Immutable: matrices are copied on
 * the way in and out.
 */
public final class Channel {
  private final ZMatrixRMaj g;
  private final ZMatrixRMaj v;
  private final @Nullable ZMatrixRMaj d;
  private final int transmissionUsers;

  /** Each surface's elements, and by surface and user whether it is on the T side. */
  private final int[] surfaces;

  private final boolean[][] behind;

  private Channel(
      ZMatrixRMaj g,
      ZMatrixRMaj v,
      @Nullable ZMatrixRMaj d,
      int transmissionUsers,
      int[] surfaces,
      boolean[][] behind) {
    this.surfaces = surfaces;
    this.behind = behind;
    this.g = g;
    this.v = v;
    this.d = d;
    this.transmissionUsers = transmissionUsers;
  }

  /**
   * A channel without direct links.
   *
   * @param g base station to surface, M×N
   * @param vT surface to the T users, a row of M for each
   * @param vR surface to the R users, a row of M for each. One of the two may have no rows, which
   *     makes the surface an ordinary RIS.
   */
  public static Channel of(ZMatrixRMaj g, ZMatrixRMaj vT, ZMatrixRMaj vR) {
    if (g.getNumElements() == 0) {
      throw new IllegalArgumentException("G is empty: it needs at least one row and column");
    }
    if (vT.numRows + vR.numRows == 0) {
      throw new IllegalArgumentException("v_t and v_r are empty: give at least one user a row");
    }
    require("G", g, g.numRows, g.numCols);
    require("v_t", vT, vT.numRows, g.numRows);
    require("v_r", vR, vR.numRows, g.numRows);
    boolean[] behind = new boolean[vT.numRows + vR.numRows];
    Arrays.fill(behind, 0, vT.numRows, true);
    return new Channel(
        g.copy(), stack(vT, vR), null, vT.numRows, new int[] {g.numRows}, new boolean[][] {behind});
  }

  /** This channel with links from the base station to the users, a row of N for each user. */
  public Channel withDirectLinks(ZMatrixRMaj dT, ZMatrixRMaj dR) {
    require("d_t", dT, transmissionUsers, antennas());
    require("d_r", dR, reflectionUsers(), antennas());
    return new Channel(g, v, stack(dT, dR), transmissionUsers, surfaces, behind);
  }

  /**
   * This channel with its elements divided among several surfaces, in their order. No signal passes
   * from one surface to another.
   *
   * @param elements the number of each surface's, which add up to M
   * @param transmits by surface and user, whether the user is on its T side. For the first surface,
   *     these must be the T users.
   */
  public Channel withSurfaces(int[] elements, boolean[][] transmits) {
    Require.that(
        Arrays.stream(elements).allMatch(count -> count > 0)
            && Arrays.stream(elements).sum() == elements(),
        "the surfaces must share all "
            + elements()
            + " elements, not "
            + Arrays.toString(elements));
    Require.that(
        transmits.length == elements.length
            && Arrays.stream(transmits).allMatch(sides -> sides.length == users()),
        "give each of the "
            + users()
            + " users a side at each of the "
            + elements.length
            + " surfaces");
    Require.that(
        Arrays.equals(transmits[0], behind[0]),
        "the T users are those on the T side of the first surface");
    return new Channel(
        g,
        v,
        d,
        transmissionUsers,
        elements.clone(),
        Arrays.stream(transmits).map(boolean[]::clone).toArray(boolean[][]::new));
  }

  /** The number of each surface's elements. */
  public int[] surfaces() {
    return surfaces.clone();
  }

  /** Whether this element reaches the user by transmission, and not by reflection. */
  public boolean transmits(int user, int element) {
    int surface = 0;
    for (int end = surfaces[0]; end <= element; end += surfaces[surface]) {
      surface++;
    }
    return behind[surface][user];
  }

  /** M. */
  public int elements() {
    return g.numRows;
  }

  /** N. */
  public int antennas() {
    return g.numCols;
  }

  public int users() {
    return v.numRows;
  }

  public int transmissionUsers() {
    return transmissionUsers;
  }

  public int reflectionUsers() {
    return users() - transmissionUsers;
  }

  /** G, M×N. */
  public ZMatrixRMaj g() {
    return g.copy();
  }

  /** The v_k as rows, T users first. */
  public ZMatrixRMaj v() {
    return v.copy();
  }

  /** The d_k as rows, T users first; empty without direct links. */
  public Optional<ZMatrixRMaj> d() {
    return d == null ? Optional.empty() : Optional.of(d.copy());
  }

  /**
   * The rows v_k^H diag(c_k) G + d_k^H through which the users hear the antennas.
   *
   * @param coefficients a row c_k of M for each user, as in {@link Design#coefficients}
   */
  public ZMatrixRMaj effective(ZMatrixRMaj coefficients) {
    return through(passed(coefficients));
  }

  /** The rows v_k^H diag(c_k). */
  ZMatrixRMaj passed(ZMatrixRMaj coefficients) {
    ZMatrixRMaj weights = v.copy();
    CommonOps_ZDRM.conjugate(weights, weights);
    CommonOps_ZDRM.elementMultiply(weights, coefficients, weights);
    return weights;
  }

  /** The channels for the rows v_k^H Θ. */
  ZMatrixRMaj through(ZMatrixRMaj weights) {
    ZMatrixRMaj h = new ZMatrixRMaj(users(), antennas());
    CommonOps_ZDRM.mult(weights, g, h);
    if (d != null) {
      CommonOps_ZDRM.add(h, CommonOps_ZDRM.conjugate(d, null), h);
    }
    return h;
  }

  private static void require(String name, ZMatrixRMaj matrix, int rows, int columns) {
    if (matrix.numRows != rows || (rows > 0 && matrix.numCols != columns)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s must be %d×%d, not %d×%d",
              name,
              rows,
              columns,
              matrix.numRows,
              matrix.numCols));
    }
    for (int i = 0; i < matrix.getDataLength(); i++) {
      if (!Double.isFinite(matrix.data[i])) {
        throw new IllegalArgumentException(
            name + " holds " + matrix.data[i] + ": every entry must be finite");
      }
    }
  }

  private static ZMatrixRMaj stack(ZMatrixRMaj top, ZMatrixRMaj bottom) {
    int columns = top.numRows > 0 ? top.numCols : bottom.numCols;
    ZMatrixRMaj both = new ZMatrixRMaj(top.numRows + bottom.numRows, columns);
    System.arraycopy(top.data, 0, both.data, 0, top.getDataLength());
    System.arraycopy(bottom.data, 0, both.data, top.getDataLength(), bottom.getDataLength());
    return both;
  }
}
