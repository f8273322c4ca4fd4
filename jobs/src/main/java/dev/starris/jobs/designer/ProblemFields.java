package dev.starris.jobs.designer;

import dev.starris.datasets.Division;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.value.Words;
import dev.starris.model.Aim;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import dev.starris.model.Unknown;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a request that state the problem, in watts and ratios whatever the study's units.
 */
final class ProblemFields {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  private ProblemFields() {}

  static Map<String, @Nullable Object> of(Point point, Channel channel) {
    ProblemFields problem = new ProblemFields();
    problem.addSignals(point.demand().signals(), point.surface().scheme(), channel.antennas());
    problem.addLimits(point.demand());
    problem.addFormulas(point.demand().aim());
    problem.addSurfaces(point.surface(), point.demand().signals(), channel);
    return problem.fields;
  }

  private void addSignals(Signals signals, Scheme scheme, int antennas) {
    int receivers = signals.receivers();
    fields.put("link", signals.uplink() ? "uplink" : "downlink");
    fields.put(
        "roles", IntStream.range(0, receivers).mapToObj(r -> Words.name(signals.role(r))).toList());
    fields.put("noise_w", each(receivers, signals::noiseWatts));
    fields.put("user_antennas", signals.userAntennas());
    fields.put("beams", Words.name(signals.beams()));
    fields.put("beam_count", signals.beamCount(scheme, antennas));
  }

  private void addLimits(Demand demand) {
    int users = demand.users();
    Aim aim = demand.aim();
    boolean ofPower = demand.objective() == Objective.POWER;
    fields.put("sinr_targets", ofPower ? each(users, demand::sinr) : null);
    fields.put(
        "rate_floors", each(users, k -> StrictMath.log1p(demand.sinr(k)) / StrictMath.log(2)));
    fields.put("weights", each(users, demand::weight));
    fields.put("budget_w", Double.isFinite(demand.budgetWatts()) ? demand.budgetWatts() : null);
    fields.put(
        "user_budgets_w",
        Double.isFinite(aim.userBudgetWatts(0)) ? each(users, aim::userBudgetWatts) : null);
    fields.put("harvest_floor_w", aim.harvestFloorWatts());
    fields.put(
        "consumption",
        sorted(
            Map.of(
                "amplifier_efficiency", aim.consumption().amplifierEfficiency(),
                "fixed_w", aim.consumption().fixedWatts(),
                "per_element_w", aim.consumption().perElementWatts())));
  }

  private void addFormulas(Aim aim) {
    fields.put("formula", aim.formula());
    fields.put("maximizes", aim.maximizes());
    fields.put("constraints", aim.constraints());
    fields.put("constants", sorted(aim.constants()));
    Map<String, Object> unknowns = new TreeMap<>();
    for (Unknown unknown : aim.unknowns()) {
      unknowns.put(
          unknown.name(),
          sorted(
              Map.of("from", unknown.from(), "to", unknown.to(), "per_user", unknown.perUser())));
    }
    fields.put("unknowns", unknowns);
  }

  private void addSurfaces(Surface surface, Signals signals, Channel channel) {
    fields.put("group_size", surface.groupSize());
    fields.put("split", surface.split().isPresent() ? surface.split().getAsDouble() : null);
    fields.put(
        "amplifier",
        surface
            .amplifier()
            .map(it -> sorted(Map.of("power_w", it.powerWatts(), "noise_w", it.noiseWatts())))
            .orElse(null));
    fields.put("surface_elements", channel.surfaces());
    fields.put(
        "transmits",
        Division.of(channel).transmits().stream()
            .map(
                rows ->
                    IntStream.range(0, signals.receivers())
                        .mapToObj(r -> rows.get(r * signals.userAntennas()))
                        .toList())
            .toList());
  }

  private static double[] each(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  /** A request must be the same text in every process. */
  private static Map<String, Object> sorted(Map<String, ?> values) {
    return new TreeMap<>(values);
  }
}
