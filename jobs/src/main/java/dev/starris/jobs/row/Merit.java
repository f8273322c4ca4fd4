package dev.starris.jobs.row;

import dev.starris.jobs.row.Slip.Trial;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import dev.starris.model.Role;
import dev.starris.model.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * How good a design is at a point, valid or not, as a number from 0 that grows with its quality. It
 * only serves to compare designs on one channel, and never enters a row.
 */
final class Merit {
  /** The merit of an objective's value of 0. Negative values have less. */
  private static final double OF_ZERO = 1e-30;

  /** What is left of the merit of a design that breaks a floor, a constraint or a rule. */
  private static final double OF_A_BREACH = 1e-6;

  /** The share of the received power that rounding may let past zero-forcing beams. */
  private static final double LEAK = 1e-8;

  private final Point point;
  private final Demand demand;
  private final BuiltInDesigner builtIn = new BuiltInDesigner();

  Merit(Point point) {
    this.point = point;
    demand = point.demand();
  }

  /** The objective's value, with the sign that makes more better; −∞ where it is undefined. */
  static double signed(Demand demand, Evaluation evaluation) {
    OptionalDouble value = evaluation.objectiveValue();
    return value.isEmpty()
        ? Double.NEGATIVE_INFINITY
        : value.getAsDouble() * (demand.aim().maximizes() ? 1 : -1);
  }

  /**
   * With beams and targets, this is the share of its target rate that the worst user gets.
   *
   * @param rival beams are scaled to the power of this one's, so that none wins by spending more
   */
  double of(Trial trial, Trial rival) {
    boolean ofPower = demand.objective() == Objective.POWER;
    if (!trial.whole()) {
      Evaluation best = builtIn.beamsFor(point, trial.channel(), trial.design()).checked();
      return best == null ? 0 : ofPower ? 1 / best.design().powerWatts() : ofObjective(best);
    }
    Design design =
        Designs.scaled(trial.design(), rival.design().powerWatts() / trial.design().powerWatts());
    Evaluation reached =
        new DecodingOrders(demand, design, it -> Referee.evaluate(point, trial.channel(), it))
            .quick();
    return ofPower ? ofTargets(reached) : ofObjective(reached);
  }

  /**
   * The geometric mean of the gains of those whom the surface is to serve, without beams. Whoever
   * gets nothing is left out.
   */
  double gain(Trial trial) {
    Signals signals = demand.signals();
    ZMatrixRMaj h = effective(trial.channel(), trial.design());
    int length = 2 * h.numCols * signals.userAntennas();
    boolean harvests =
        demand.objective() == Objective.HARVESTED_POWER || demand.aim().harvestFloorWatts() > 0;
    return Math.exp(
        IntStream.range(0, signals.receivers())
            .filter(
                r ->
                    signals.role(r) == Role.USER || (harvests && signals.role(r) == Role.HARVESTER))
            .mapToDouble(
                r -> Arrays.stream(h.data, r * length, (r + 1) * length).map(x -> x * x).sum())
            .filter(gain -> gain > 0)
            .map(Math::log)
            .average()
            .orElse(Double.NEGATIVE_INFINITY));
  }

  /** Whether each receiver hears its own beam and no other, which no misread design does. */
  boolean isZeroForcing(Trial trial) {
    ZMatrixRMaj w = trial.design().beamformers();
    ZMatrixRMaj h = effective(trial.channel(), trial.design());
    if (!trial.whole() || w.numRows < 2 || w.numRows != h.numRows) {
      return false;
    }
    ZMatrixRMaj heard = new ZMatrixRMaj(w.numRows, w.numRows);
    CommonOps_ZDRM.mult(h, CommonOps_ZDRM.transpose(w, null), heard);
    double own = 0;
    for (int k = 0; k < w.numRows; k++) {
      own += Math.pow(Math.hypot(heard.getReal(k, k), heard.getImag(k, k)), 2);
    }
    return own > (1 - LEAK) * Arrays.stream(heard.data).map(x -> x * x).sum();
  }

  private ZMatrixRMaj effective(Channel channel, Design design) {
    List<ZMatrixRMaj> theta = design.scattering();
    if (theta.isEmpty()) {
      int antennas = demand.signals().userAntennas();
      return channel.effective(
          Slip.rows(design.coefficients(), channel.users(), row -> row / antennas));
    }
    // To each antenna, a beyond-diagonal surface is as the coefficients (vᴴΘ) / vᴴ.
    ZMatrixRMaj v = Slip.conjugate(channel.v());
    ZMatrixRMaj transmitted = v.createLike();
    ZMatrixRMaj reflected = v.createLike();
    CommonOps_ZDRM.mult(v, theta.get(0), transmitted);
    CommonOps_ZDRM.mult(v, theta.get(1), reflected);
    ZMatrixRMaj rows = v.createLike();
    for (int row = 0; row < v.numRows; row++) {
      for (int m = 0; m < v.numCols; m++) {
        ZMatrixRMaj side = channel.transmits(row, m) ? transmitted : reflected;
        rows.set(row, m, side.getReal(row, m), side.getImag(row, m));
      }
    }
    CommonOps_ZDRM.elementDivide(rows, v, rows);
    return channel.effective(rows);
  }

  private double ofObjective(Evaluation evaluation) {
    double value = signed(demand, evaluation);
    double positive = value >= 0 ? OF_ZERO + value : OF_ZERO * OF_ZERO / (OF_ZERO - value);
    return evaluation.fault().isEmpty() ? positive : OF_A_BREACH * positive;
  }

  private double ofTargets(Evaluation evaluation) {
    double[] rates = evaluation.rates();
    return IntStream.range(0, rates.length)
        .mapToDouble(k -> rates[k] * Math.log(2) / Math.log1p(demand.sinr(k)))
        .min()
        .orElse(0);
  }
}
