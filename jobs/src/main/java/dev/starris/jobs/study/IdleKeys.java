package dev.starris.jobs.study;

import dev.starris.Method;
import dev.starris.datasets.fading.Waves;
import dev.starris.model.Access;
import dev.starris.model.Objective;
import dev.starris.model.Traffic;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells a study's author of the keys that were set, but matter at none of its points. */
final class IdleKeys {
  /** A setting that some keys need, and how a warning names it. */
  private record Need<T>(Key<T> key, T value, String words) {
    boolean wakes(Key<?> idle, Values study) {
      return !idle.appliesTo(study) && idle.appliesTo(study.with(key, List.of(value)));
    }
  }

  private static final List<Need<?>> NEEDS =
      List.of(
          new Need<>(RunKeys.CHANNEL_FILE, "", "with a channel file"),
          new Need<>(RunKeys.CHANNEL_FILE, "any", "without a channel file"),
          new Need<>(FadingKeys.DIRECT_LINKS, true, "without direct-links.enabled = true"),
          new Need<>(
              FadingKeys.FRONT, Waves.Front.SPHERICAL, "without an urban law or spherical waves"),
          new Need<>(DemandKeys.LINK, DemandKeys.Link.UPLINK, "without link = uplink"),
          new Need<>(SurfaceKeys.AMPLIFIER_POWER, 0.0, "without surface.amplifier.power"));

  private IdleKeys() {}

  /**
   * A line for each such key.
   *
   * @param effective the keys that matter at some point
   * @throws dev.starris.datasets.BadInputException if an access scheme is asked for and no point
   *     can take it, since the rows would then be mistaken for its own
   */
  static List<String> warnings(Draft draft, Set<Key<?>> effective) {
    Values study = draft.values();
    if (effective.isEmpty()) {
      // Without a scheme, the study has no points until its designers are added.
      return List.of();
    }
    Optional<Access> access =
        study.all(DemandKeys.ACCESS).stream().filter(it -> it != Access.SDMA).findFirst();
    if (!effective.contains(DemandKeys.ACCESS) && access.isPresent()) {
      throw draft.refusal(
          access.get()
              + " separates streams that are sent at once, but multicast has one stream and ts serves"
              + " one user at a time: add unicast traffic and a scheme other than ts, or remove access",
          List.of(DemandKeys.ACCESS, DemandKeys.TRAFFIC, SurfaceKeys.SCHEMES));
    }
    return study.keys().stream()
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
      return !study.all(SurfaceKeys.SCHEMES).isEmpty()
              && study.all(SolverKeys.METHOD).stream().anyMatch(method -> method != Method.DIRECT)
          ? Optional.of(
              "in this study: the paper's algorithms only optimise a surface for the least power"
                  + " under SDMA in the paper's own model, so every point takes the direct method")
          : Optional.empty();
    }
    if (key.equals(SolverKeys.REFINE)
        && study.get(SolverKeys.REFINE)
        && study.all(SolverKeys.METHOD).contains(Method.PUBLISHED)) {
      return Optional.of("with method = published, after which no search runs");
    }
    if (key.equals(SurfaceKeys.SPLIT) && !study.isDefault(key)) {
      return Optional.of("without the scheme fixed-split");
    }
    if (NamedKeys.owns(key)) {
      return Optional.of("in this study: no formula uses that name");
    }
    if (key.equals(AimKeys.BUDGET)
        && !study.all(DemandKeys.LINK).contains(DemandKeys.Link.DOWNLINK)) {
      return Optional.of("in the uplink, where the budget is users.power");
    }
    // Even at its default, a budget or target shows that its author had another objective in mind.
    if (!study.all(key).isEmpty()
        && readBy(Stream.of(Objective.values()), key)
        && !readBy(study.all(FormulaKeys.OBJECTIVE).stream(), key)) {
      return Optional.of("with objective = " + FormulaKeys.OBJECTIVE.setting(study).display());
    }
    Optional<String> need =
        NEEDS.stream().filter(it -> it.wakes(key, study)).map(Need::words).findFirst();
    return study.isDefault(key) ? Optional.empty() : Optional.of(need.orElse("in this study"));
  }

  private static boolean readBy(Stream<Objective> objectives, Key<?> key) {
    return AimKeys.ALL.contains(key)
        && objectives
            .map(objective -> Values.DEFAULTS.with(FormulaKeys.OBJECTIVE, List.of(objective)))
            .flatMap(
                point ->
                    Stream.of(Traffic.values())
                        .map(traffic -> point.with(DemandKeys.TRAFFIC, List.of(traffic))))
            .anyMatch(key::appliesTo);
  }
}
