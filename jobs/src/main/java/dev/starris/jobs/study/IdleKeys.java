package dev.starris.jobs.study;

import dev.starris.Method;
import dev.starris.model.Access;
import dev.starris.model.Objective;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells a study's author of the keys that were set, but matter at none of its points. */
final class IdleKeys {
  private IdleKeys() {}

  /**
   * A line for each such key.
   *
   * @param effective the keys that matter at some point
   * @throws dev.starris.datasets.BadInputException if NOMA is asked for and no point can take it,
   *     since the rows would then be mistaken for NOMA's
   */
  static List<String> warnings(Draft draft, Set<Key<?>> effective) {
    Values study = draft.values();
    if (!effective.contains(DemandKeys.ACCESS)
        && study.all(DemandKeys.ACCESS).contains(Access.NOMA)) {
      throw draft.refusal(
          "NOMA separates streams that are sent at once, but multicast has one stream and ts serves"
              + " one user at a time: add unicast traffic and a scheme other than ts, or remove access",
          List.of(DemandKeys.ACCESS, DemandKeys.TRAFFIC, SurfaceKeys.SCHEMES));
    }
    return Keys.ALL.stream()
        .filter(key -> !effective.contains(key))
        .flatMap(key -> warning(draft, key).stream())
        .toList();
  }

  private static Optional<String> warning(Draft draft, Key<?> key) {
    return draft
        .entry(key)
        .flatMap(
            entry ->
                reason(draft.values(), key)
                    .map(why -> entry.where() + ": " + entry.key() + " has no effect " + why));
  }

  /** Empty where the value is harmless. */
  private static Optional<String> reason(Values study, Key<?> key) {
    if (key.equals(SolverKeys.METHOD)) {
      return study.all(SolverKeys.METHOD).stream().anyMatch(method -> method != Method.DIRECT)
          ? Optional.of(
              "in this study: the paper's algorithms only optimise a surface for the least power"
                  + " under SDMA, so every point takes the direct method")
          : Optional.empty();
    }
    if (key.equals(SolverKeys.REFINE)
        && study.get(SolverKeys.REFINE)
        && study.all(SolverKeys.METHOD).contains(Method.PUBLISHED)) {
      return Optional.of("with method = published, after which no search runs");
    }
    // Even at its default, a budget or target shows that its author had another objective in mind.
    if (!study.all(key).isEmpty()
        && readBy(Stream.of(Objective.values()), key)
        && !readBy(study.all(DemandKeys.OBJECTIVE).stream(), key)) {
      return Optional.of("with objective = " + DemandKeys.OBJECTIVE.setting(study).display());
    }
    return study.isDefault(key) ? Optional.empty() : Optional.of("in this study");
  }

  private static boolean readBy(Stream<Objective> objectives, Key<?> key) {
    return objectives.anyMatch(objective -> DemandKeys.keysOf(objective).contains(key));
  }
}
