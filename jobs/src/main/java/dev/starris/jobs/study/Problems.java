package dev.starris.jobs.study;

import dev.starris.Method;
import dev.starris.SolverSettings;
import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ChannelShape;
import dev.starris.jobs.study.value.Words;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks the problem at each point of a study. One whose parts do not combine is refused, unless it
 * comes only from the default list of {@code traffic} or {@code schemes}: then it is left out.
 */
final class Problems {
  private static final List<Key<?>> SIZES =
      List.of(
          RunKeys.CHANNEL_FILE,
          GeometryKeys.ELEMENTS,
          GeometryKeys.ANTENNAS,
          GeometryKeys.T_USERS,
          GeometryKeys.R_USERS);
  private static final List<Key<?>> LISTS =
      List.of(
          AimKeys.OWN_SINRS,
          AimKeys.SINR_OFFSETS,
          AimKeys.WEIGHTS,
          AimKeys.OWN_FLOORS,
          AimKeys.OWN_BUDGETS,
          DemandKeys.OWN_NOISES,
          DemandKeys.ROLES,
          AimKeys.HARVEST_FLOOR);
  private static final List<Key<?>> SIGNALS =
      List.of(DemandKeys.LINK, DemandKeys.ACCESS, DemandKeys.BEAMS, GeometryKeys.USER_ANTENNAS);
  private static final List<Key<?>> LIMITED =
      List.of(
          SurfaceKeys.PHASES,
          SurfaceKeys.PHASE_BITS,
          SurfaceKeys.AMPLIFIER_POWER,
          SurfaceKeys.GROUP_SIZE,
          SolverKeys.METHOD,
          SolverKeys.REFINE);

  private final Draft draft;

  // Points with equal demands get the very same object, by which a solver knows shared work.
  private final Map<List<?>, Demand> demands = new HashMap<>();

  /** For each reason, the default values that it keeps out. */
  private final Map<String, Set<String>> leftOut = new LinkedHashMap<>();

  Problems(Draft draft) {
    this.draft = draft;
  }

  /** Whether the point stays, whatever its method. */
  boolean admit(Values point) {
    return admit(point, SolverSettings.defaults().withMethod(Method.DIRECT));
  }

  /** Whether the point stays under these settings. */
  boolean admit(Values point, SolverSettings settings) {
    ChannelShape shape = GeometryKeys.shape(point);
    List<Key<?>> suspects = joined(LISTS, SIGNALS, point.named());
    try {
      Demand demand = demand(point);
      suspects = joined(SIZES, SIGNALS, LIMITED);
      settings.requireSupported(
          SurfaceKeys.surface(point),
          demand,
          shape.elements(),
          shape.antennas(),
          SeveralSurfaces.count(point));
      return true;
    } catch (IllegalArgumentException e) {
      String reason = String.valueOf(e.getMessage());
      String value = unasked(point).orElseThrow(refusal(reason, point, suspects));
      leftOut
          .computeIfAbsent(reason.lines().findFirst().orElse(""), it -> new LinkedHashSet<>())
          .add(value);
      return false;
    }
  }

  /** Of a point that was admitted. */
  Demand demand(Values point) {
    return demands.computeIfAbsent(
        List.of(
            GeometryKeys.userOrder(point),
            point.get(GeometryKeys.USER_ANTENNAS),
            point.of(DemandKeys.ALL),
            point.of(draft.values().named())),
        unused -> DemandKeys.demand(point));
  }

  /** Whether the paper's algorithms solve the problem of a point that was admitted. */
  boolean isInThePaper(Values point) {
    Surface surface = SurfaceKeys.surface(point);
    return SolverSettings.defaults().methodFor(demand(point), surface, SeveralSurfaces.count(point))
        != Method.DIRECT;
  }

  /** A line for each reason that kept points out. */
  Stream<String> notes() {
    return leftOut.entrySet().stream()
        .map(
            it ->
                "of the default points, some with %s are left out, because %s"
                    .formatted(culprits(it.getValue()), it.getKey()));
  }

  /** A scheme that keeps unicast out keeps multicast out too, which is then not the cause. */
  private static String culprits(Set<String> values) {
    return values.stream()
        .filter(value -> values.size() == 1 || !value.equals(Words.name(Traffic.MULTICAST)))
        .collect(Collectors.joining(" or "));
  }

  /**
   * The point's traffic or scheme, if the study did not ask for it. Unicast and {@code es} are
   * never left out, so a study that is wrong at every point is still refused.
   */
  private Optional<String> unasked(Values point) {
    SchemeChoice scheme = point.get(SurfaceKeys.SCHEMES);
    if (draft.entry(DemandKeys.TRAFFIC).isEmpty()
        && point.get(DemandKeys.TRAFFIC) != Traffic.UNICAST) {
      return Optional.of(DemandKeys.TRAFFIC.setting(point).display());
    }
    return Optional.of(scheme.name())
        .filter(it -> draft.entry(SurfaceKeys.SCHEMES).isEmpty() && !DesignerKeys.isUsers(point))
        .filter(it -> scheme.rule() != Scheme.ES);
  }

  private Supplier<BadInputException> refusal(String reason, Values point, List<Key<?>> suspects) {
    List<Key<?>> formulas = FormulaKeys.quotedIn(reason, point);
    if (!formulas.isEmpty()) {
      return () -> draft.refusal(withAllNames(point).orElse(reason), formulas);
    }
    // The formula of a built-in objective is no text of the user's, so it is not shown.
    return () ->
        reason.contains("\n")
            ? draft.refusal(
                reason.lines().findFirst().orElse("") + " in per-user.role",
                List.of(FormulaKeys.OBJECTIVE, DemandKeys.ROLES))
            : draft.refusal(reason, suspects);
  }

  /**
   * The fault in a formula, told again so that it can offer a name that no formula spells right.
   */
  private Optional<String> withAllNames(Values point) {
    try {
      DemandKeys.demand(NamedKeys.withUnused(point, draft.values()));
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.ofNullable(e.getMessage()).filter(reason -> reason.contains("\n"));
    }
  }

  private static List<Key<?>> joined(List<Key<?>> first, List<Key<?>> second, List<Key<?>> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }
}
