package dev.starris.model;

import java.util.Locale;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.jspecify.annotations.Nullable;

/**
 * One realization of all links. User k receives {@code (v_k^H diag(c) G + d_k^H) w}, where c holds
 * the coefficients of its side. Users are numbered from 0, T users first. Immutable: matrices are
 * copied on the way in and out.
 */
public final class Channel {
  private final ZMatrixRMaj g;
  private final ZMatrixRMaj v;
  private final @Nullable ZMatrixRMaj d;
  private final int transmissionUsers;

  private Channel(ZMatrixRMaj g, ZMatrixRMaj v, @Nullable ZMatrixRMaj d, int transmissionUsers) {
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
    return new Channel(g.copy(), stack(vT, vR), null, vT.numRows);
  }

  /** This channel with links from the base station to the users, a row of N for each user. */
  public Channel withDirectLinks(ZMatrixRMaj dT, ZMatrixRMaj dR) {
    require("d_t", dT, transmissionUsers, antennas());
    require("d_r", dR, reflectionUsers(), antennas());
    return new Channel(g, v, stack(dT, dR), transmissionUsers);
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
    ZMatrixRMaj weights = v.copy();
    CommonOps_ZDRM.conjugate(weights, weights);
    CommonOps_ZDRM.elementMultiply(weights, coefficients, weights);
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
