package dev.starris.jobs.row;

import dev.starris.jobs.row.Slip.Trial;
import dev.starris.jobs.study.Point;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * How good a design is at a point, valid or not, as a number from 0 that grows with its quality. It
 * only serves to compare designs on one channel, and never enters a row.
 */
final class Merit {
  private final Point point;
  private final Demand demand;
  private final BuiltInDesigner builtIn = new BuiltInDesigner();

  Merit(Point point) {
    this.point = point;
    demand = point.demand();
  }

  /**
   * With beams and targets, this is the share of its target rate that the worst user gets.
   *
   * @param rival beams are scaled to the power of this one's, so that none wins by spending more
   */
  double of(Trial trial, Trial rival) {
    Design whole = trial.whole();
    ZMatrixRMaj given = trial.w();
    if (whole == null || given == null || rival.whole() == null) {
      return Optional.ofNullable(builtIn.beamsFor(point, trial.channel(), trial.c()).checked())
          .map(
              it ->
                  demand.objective() == Objective.POWER
                      ? 1 / it.design().powerWatts()
                      : reached(it))
          .orElse(0.0);
    }
    ZMatrixRMaj w = given.copy();
    CommonOps_ZDRM.scale(Math.sqrt(rival.whole().powerWatts() / whole.powerWatts()), 0, w);
    Design design =
        whole.timeShares().length > 0
            ? Design.timeSwitched(trial.c(), w, whole.timeShares())
            : Design.simultaneous(trial.c(), w).withDecodingOrder(whole.decodingOrder());
    return DecodingOrders.of(point, trial.channel(), design)
        .mapToDouble(ordered -> reached(Evaluation.of(trial.channel(), demand, ordered)))
        .max()
        .orElse(0);
  }

  /** The geometric mean of the users' gains, without beams. Users who get nothing are left out. */
  static double gain(Trial trial) {
    ZMatrixRMaj h = trial.channel().effective(trial.c());
    int length = 2 * h.numCols;
    return Math.exp(
        IntStream.range(0, h.numRows)
            .mapToDouble(
                k -> Arrays.stream(h.data, k * length, (k + 1) * length).map(x -> x * x).sum())
            .filter(gain -> gain > 0)
            .map(Math::log)
            .average()
            .orElse(Double.NEGATIVE_INFINITY));
  }

  private double reached(Evaluation evaluation) {
    if (demand.objective() != Objective.POWER) {
      return demand.objective() == Objective.SUM_RATE ? evaluation.sumRate() : evaluation.minRate();
    }
    double[] rates = evaluation.rates();
    return IntStream.range(0, rates.length)
        .mapToDouble(k -> rates[k] * Math.log(2) / Math.log1p(demand.sinr(k)))
        .min()
        .orElse(0);
  }
}
