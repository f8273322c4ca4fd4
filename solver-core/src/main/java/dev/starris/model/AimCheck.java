package dev.starris.model;

import dev.starris.internal.formula.Comparison;
import dev.starris.internal.formula.Quantity;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The part of an {@link Evaluation} that holds a design to its budgets, floors and constraints. */
record AimCheck(Demand demand, Design design, Quantities quantities, double tolerance) {
  Optional<String> exceededBudget() {
    Optional<String> fault =
        excess("its power", design.powerWatts(), demand.budgetWatts(), tolerance);
    for (int k = 0; k < design.userPowers.length && fault.isEmpty(); k++) {
      fault =
          excess(
              "the power of user " + k,
              design.userPowers[k],
              demand.aim().userBudgetWatts(k),
              tolerance);
    }
    return fault;
  }

  static Optional<String> excess(String what, double watts, double budget, double tolerance) {
    return watts / budget <= 1 + tolerance
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%s exceeds the budget by %.3g dB",
                what,
                10 * Math.log10(watts / budget)));
  }

  Optional<String> missedTarget() {
    double[] rates = quantities.rates;
    for (int k = 0; k < rates.length; k++) {
      double target = Reception.bits(demand.sinr(k));
      if (!(rates[k] >= target * (1 - tolerance))) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "user %d does not reach its rate of %.4g bit/s/Hz, by %.3g",
                k,
                target,
                target - rates[k]));
      }
    }
    return Optional.empty();
  }

  Optional<String> brokenConstraint() {
    Optional<String> fault = missedHarvest();
    for (Map.Entry<String, List<Comparison>> constraint :
        demand.formulas.constraints().entrySet()) {
      for (Comparison comparison : constraint.getValue()) {
        fault = fault.or(() -> breach(constraint.getKey(), comparison));
      }
    }
    return fault;
  }

  private Optional<String> missedHarvest() {
    double floor = demand.aim().harvestFloorWatts();
    double least = floor > 0 ? quantities.of(Quantity.HARVESTED).min().orElseThrow() : 0;
    return least >= floor * (1 - tolerance)
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "a harvester receives %.4g W, and not its floor of %.4g W",
                least,
                floor));
  }

  private Optional<String> breach(String text, Comparison comparison) {
    List<List<Calculator.Value>> places = comparison.sides(new Calculator(quantities));
    for (int place = 0; place < places.size(); place++) {
      Calculator.Value small = places.get(place).get(0);
      Calculator.Value large = places.get(place).get(1);
      double excess = small.number() - large.number();
      excess = comparison.equal() ? Math.abs(excess) : excess;
      double size = Math.max(small.size(), large.size());
      if (!(excess <= (Double.isFinite(size) ? tolerance * size : 0))) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "it breaks \"%s\"%s%s",
                text,
                places.size() > 1 ? " at index " + place : "",
                Double.isFinite(excess)
                    ? String.format(Locale.ROOT, " by %.3g", excess)
                    : ", which is undefined there"));
      }
    }
    return Optional.empty();
  }
}
