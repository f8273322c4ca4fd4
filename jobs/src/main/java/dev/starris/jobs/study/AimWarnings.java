package dev.starris.jobs.study;

import dev.starris.model.Access;
import dev.starris.model.Aim;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notices problems that can be solved, but whose answer is probably not what their author wants.
 */
final class AimWarnings {
  private AimWarnings() {}

  static Stream<String> about(List<Point> points) {
    return points.stream().flatMap(AimWarnings::about).distinct().sorted();
  }

  private static Stream<String> about(Point point) {
    Demand demand = point.demand();
    Aim aim = demand.aim();
    List<String> warnings = new ArrayList<>();
    if (demand.access() == Access.RSMA && aim.mentions("leak") && !aim.mentions("common_rate")) {
      warnings.add(
          "under RSMA, leak covers only the private streams, so the common rate counts as secret. To"
              + " leave it out, maximize \"sum(max(rate - common_rate - leak, 0))\"");
    }
    if (aim.objective() == Objective.ENERGY_EFFICIENCY
        && aim.consumption().fixedWatts() + aim.consumption().perElementWatts() == 0
        && aim.constraints().isEmpty()
        && IntStream.range(0, demand.users()).allMatch(user -> demand.sinr(user) == 0)) {
      warnings.add(
          "where only the sent power is consumed, the energy efficiency is greatest when almost"
              + " nothing is sent: set consumption.fixed or a rate-floor");
    }
    if (point.surface().amplifier().isPresent() && aim.mentions("consumed")) {
      warnings.add(
          "the power of an active surface is not part of consumed, so its efficiency looks too good unless consumption.fixed includes it");
    }
    return warnings.stream();
  }
}
