package dev.starris.jobs.metric;

/**
 * What follows from a metric's unit and direction. It stands apart from {@link Metric}, whose
 * constants could deadlock with their own classes if it had default methods.
 */
interface Judged extends Metric {
  double PROVEN_GAP_DB = 0.01;
  double PROVEN_SHARE_OF_BOUND = 1e-3;

  @Override
  default boolean isFormula() {
    return unit().equals(Unit.OF_FORMULA);
  }

  @Override
  default double gap(double value, double bound) {
    double below = unit().level(bound) - unit().level(value);
    return higherIsBetter() ? below : -below;
  }

  @Override
  default boolean isProven(double gap, double bound) {
    return gap
        <= (unit().isLogarithmic() ? PROVEN_GAP_DB : PROVEN_SHARE_OF_BOUND * Math.abs(bound));
  }

  @Override
  default double onGrid(double value) {
    double steps = unit().gridStepsPerUnit() * unit().level(value);
    return (higherIsBetter() ? Math.floor(steps) : Math.ceil(steps)) / unit().gridStepsPerUnit();
  }
}
