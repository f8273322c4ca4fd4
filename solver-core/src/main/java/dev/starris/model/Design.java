package dev.starris.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ejml.data.ZMatrixRMaj;

/**
 * The settings of surface and base station. Immutable: matrices are copied on the way in and out.
 */
public final class Design {
  private static final ZMatrixRMaj EMPTY = new ZMatrixRMaj(0, 0);

  // The evaluator reads these without a copy. Nobody changes them once a design is returned.
  ZMatrixRMaj coefficients = EMPTY;
  ZMatrixRMaj beamformers = EMPTY;
  List<ZMatrixRMaj> scattering = List.of();
  double[] timeShares = {};
  double[] commonRates = {};
  double[] userPowers = {};
  int[] decodingOrder = {};
  Map<String, double[]> unknowns = Map.of();

  private Design() {}

  /** A design that serves all users at once. */
  public static Design simultaneous(ZMatrixRMaj coefficients, ZMatrixRMaj beamformers) {
    return timeSwitched(coefficients, beamformers, new double[0]);
  }

  /** A design that serves the users in turn. */
  public static Design timeSwitched(
      ZMatrixRMaj coefficients, ZMatrixRMaj beamformers, double[] timeShares) {
    Design design = new Design();
    design.coefficients = coefficients.copy();
    design.beamformers = beamformers.copy();
    design.timeShares = timeShares.clone();
    return design;
  }

  /** This design with the order in which the streams are decoded under NOMA, the first first. */
  public Design withDecodingOrder(int... users) {
    return with(copy -> copy.decodingOrder = users.clone());
  }

  /** This design with each user's share of RSMA's common stream, in bit/s/Hz. */
  public Design withCommonRates(double... rates) {
    return with(copy -> copy.commonRates = rates.clone());
  }

  /** This design with other beams, and the same surface. */
  public Design withBeamformers(ZMatrixRMaj rows) {
    return with(copy -> copy.beamformers = rows.copy());
  }

  /** This design for the uplink, with each user's mean power in place of beamformers. */
  public Design withUserPowers(double... watts) {
    return with(
        copy -> {
          copy.userPowers = watts.clone();
          copy.beamformers = EMPTY;
        });
  }

  /** This design with these coefficients, a row for each receiver, as its surface. */
  public Design withCoefficients(ZMatrixRMaj rows) {
    return with(
        copy -> {
          copy.coefficients = rows.copy();
          copy.scattering = List.of();
        });
  }

  /**
   * This design with the two M×M matrices of a beyond-diagonal surface in place of coefficients.
   */
  public Design withScattering(ZMatrixRMaj transmission, ZMatrixRMaj reflection) {
    return with(
        copy -> {
          copy.scattering = List.of(transmission.copy(), reflection.copy());
          copy.coefficients = EMPTY;
        });
  }

  /** This design with an unknown's one value, or with its value for each user. */
  public Design withUnknown(String name, double... values) {
    Map<String, double[]> more = new TreeMap<>(unknowns);
    more.put(name, values.clone());
    return with(copy -> copy.unknowns = more);
  }

  /**
   * A row of M for each receiver, those on the T side first: the c that it sees. Under time
   * switching a user's row is the surface during its slot, and the other receivers' rows are not
   * read. Empty if the design has {@link #scattering}.
   */
  public ZMatrixRMaj coefficients() {
    return coefficients.copy();
  }

  /** Θ_t and Θ_r of a beyond-diagonal surface; otherwise empty. */
  public List<ZMatrixRMaj> scattering() {
    return scattering.stream().map(ZMatrixRMaj::copy).toList();
  }

  /**
   * A row of N for each beam, in √W: {@link Signals#beamsPerStream} for each user, and then RSMA's
   * common beam. Multicast has one stream, except under time switching. There a user's rows are
   * sent with their power divided by the user's time share. Empty in the uplink.
   */
  public ZMatrixRMaj beamformers() {
    return beamformers.copy();
  }

  /** Each user's share of the time under time switching; otherwise of length 0. */
  public double[] timeShares() {
    return timeShares.clone();
  }

  /** The users under NOMA, the first decoded first; otherwise of length 0. */
  public int[] decodingOrder() {
    return decodingOrder.clone();
  }

  /** Each user's share of the common stream under RSMA; otherwise of length 0. */
  public double[] commonRates() {
    return commonRates.clone();
  }

  /** Each user's mean power in the uplink; otherwise of length 0. */
  public double[] userPowersWatts() {
    return userPowers.clone();
  }

  /** The values of the aim's unknowns, in the order of their names. */
  public Map<String, double[]> unknowns() {
    Map<String, double[]> copy = new TreeMap<>();
    unknowns.forEach((name, values) -> copy.put(name, values.clone()));
    return copy;
  }

  /** The mean power that is sent: by the base station, or in the uplink by all users. */
  public double powerWatts() {
    double power = 0;
    for (int i = 0; i < beamformers.getDataLength(); i++) {
      power += beamformers.data[i] * beamformers.data[i];
    }
    for (double sent : userPowers) {
      power += sent;
    }
    return power;
  }

  private Design with(Consumer<Design> change) {
    Design copy = new Design();
    copy.coefficients = coefficients;
    copy.beamformers = beamformers;
    copy.scattering = scattering;
    copy.timeShares = timeShares;
    copy.commonRates = commonRates;
    copy.userPowers = userPowers;
    copy.decodingOrder = decodingOrder;
    copy.unknowns = unknowns;
    change.accept(copy);
    return copy;
  }
}
