package dev.starris.jobs.study;

import dev.starris.SolverSettings;
import dev.starris.datasets.fading.RicianModel;
import dev.starris.datasets.fading.Scene;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.model.Demand;
import dev.starris.model.Surface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Multiplies a study's axes out into points, and refuses any point that cannot be solved. */
final class Sweep {
  static final int MAX_POINTS = 10_000;

  private static final List<Key<?>> PLACES =
      Stream.<Key<?>>concat(
              SeveralSurfaces.ALL.stream(),
              Stream.of(
                  GeometryKeys.BASE_X,
                  GeometryKeys.BASE_Y,
                  GeometryKeys.BASE_Z,
                  GeometryKeys.SURFACE_X,
                  GeometryKeys.SURFACE_Y,
                  GeometryKeys.SURFACE_Z,
                  GeometryKeys.OWN_DISTANCES,
                  PlacedUsers.POSITIONS,
                  PlacedUsers.OWN_RADII,
                  PlacedUsers.SHARED_RADIUS,
                  PlacedUsers.SHIFT_Y,
                  PlacedUsers.SHIFT_FACTORS,
                  FadingKeys.CORRELATION))
          .toList();

  private static final List<Key<?>> USERS = List.of(GeometryKeys.T_USERS, GeometryKeys.R_USERS);

  private final Draft draft;
  private final @Nullable ChannelFiles files;

  private final Problems problems;
  private final Map<List<?>, Integer> settingsGroups = new HashMap<>();
  private final Map<Scene, Integer> channelGroups = new HashMap<>();
  private final Set<Key<?>> effective = new HashSet<>();
  private boolean reordered;
  private Optional<String> lostHalves = Optional.empty();

  Sweep(Draft draft, @Nullable ChannelFiles files) {
    this.draft = draft;
    this.files = files;
    problems = new Problems(draft);
  }

  List<Point> points() {
    List<Values> points = List.of(draft.values());
    for (List<Key<?>> group : Together.groups(draft)) {
      points = multiplied(points, point -> Together.steps(point, group));
    }
    // These decide where some earlier keys have an effect, so they are chosen first.
    points = multiplied(points, draft.designers()::pairsWithSchemes);
    points = multiplied(points, point -> narrow(point, EstimationKeys.ERROR));
    points =
        narrowed(
            points,
            draft.values().keys().stream().filter(key -> !SolverKeys.ALL.contains(key)).toList());
    // Which methods there are depends on the whole problem, so they are chosen last.
    points =
        points.stream()
            .map(this::withUsers)
            .filter(problems::admit)
            .map(
                point -> point.with(SolverKeys.IN_THE_PAPER, List.of(problems.isInThePaper(point))))
            .toList();
    points = narrowed(points, SolverKeys.ALL);
    // Steps of axes that advance together are one point if they differ only in idle keys.
    Set<String> ids = new HashSet<>();
    List<Point> all =
        points.stream()
            .sorted(inOrderOfTheKeys())
            .filter(values -> problems.admit(values, SolverKeys.settings(values)))
            .map(this::point)
            .filter(point -> ids.add(point.id()))
            .toList();
    lostHalves = SurfaceKeys.lostHalves(draft, all);
    return all;
  }

  /** After {@link #points}: keys that were set but matter at no point, and other surprises. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>(IdleKeys.warnings(draft, effective));
    problems.notes().forEach(warnings::add);
    lostHalves.ifPresent(warnings::add);
    if (reordered) {
      warnings.add(
          "per-user.position lists an R user before a T user at some point. The other per-user"
              + " keys follow that list, but rows, formulas and exported channels have the T users first");
    }
    return warnings;
  }

  private List<Values> narrowed(List<Values> wide, List<Key<?>> keys) {
    List<Values> points = wide;
    for (Key<?> key : keys) {
      if (points.stream().anyMatch(key::appliesTo)) {
        effective.add(key);
      }
      points = multiplied(points, point -> narrow(point, key));
    }
    return points;
  }

  private Values withUsers(Values asked) {
    Values point = PlacedUsers.given(asked) ? withSides(asked) : asked;
    if (GeometryKeys.shape(point).users() == 0) {
      throw draft.refusal("there is no user: give at least one side of the surface one", USERS);
    }
    return point;
  }

  private List<Values> multiplied(List<Values> points, Function<Values, List<Values>> axis) {
    List<Values> narrowed = new ArrayList<>();
    for (Values point : points) {
      narrowed.addAll(axis.apply(point));
      if (narrowed.size() > MAX_POINTS) {
        throw draft.refusal(
            "the axes multiply to more than " + MAX_POINTS + " points: split the study",
            draft.swept(draft.values().keys()));
      }
    }
    return narrowed;
  }

  /** Counts the placed users on each side, which must agree with any number that the study gave. */
  private Values withSides(Values asked) {
    Values point = blaming(PLACES, () -> PlacedUsers.withSides(asked));
    for (Key<?> side : USERS) {
      if (draft.entry(side).isPresent() && !asked.all(side).equals(point.all(side))) {
        throw draft.refusal(
            "%s is %s, but per-user.position puts %s on that side of the surface at y = %s: remove %1$s"
                .formatted(
                    side.name(),
                    asked.get(side),
                    point.get(side),
                    Numbers.plain(SeveralSurfaces.places(point).get(0).centre().y()) + " m"),
            List.of(side, PlacedUsers.POSITIONS));
      }
    }
    List<Integer> order = GeometryKeys.userOrder(point);
    reordered |= !order.equals(order.stream().sorted().toList());
    return point;
  }

  /** Earlier keys vary more slowly, and each goes through its values as the study lists them. */
  private Comparator<Values> inOrderOfTheKeys() {
    Comparator<Values> order = Comparator.comparingInt(any -> 0);
    for (Key<?> key : draft.swept(draft.values().keys())) {
      List<?> listed = draft.values().all(key);
      order =
          order.thenComparingInt(
              point -> key.appliesTo(point) ? listed.indexOf(point.get(key)) : 0);
    }
    return order;
  }

  private static <T> List<Values> narrow(Values point, Key<T> key) {
    if (!key.appliesTo(point)) {
      return List.of(
          point.all(key).equals(key.idleValues()) ? point : point.with(key, key.idleValues()));
    }
    if (key.role() != Role.AXIS || point.all(key).size() == 1) {
      return List.of(point);
    }
    return point.all(key).stream().map(value -> point.with(key, List.of(value))).toList();
  }

  private Point point(Values values) {
    Surface surface = SurfaceKeys.surface(values);
    SolverSettings settings = SolverKeys.settings(values);
    int settingsGroup =
        settingsGroups.computeIfAbsent(values.of(SolverKeys.ALL), unused -> settingsGroups.size());
    Demand demand = problems.demand(values);
    if (files != null) {
      ChannelFiles stored = files;
      int file = stored.groupOf(values);
      return new Point(
          values, file, () -> stored.open(file), demand, surface, settings, settingsGroup);
    }
    Scene scene = blaming(PLACES, () -> FadingKeys.scene(values));
    int group = channelGroups.computeIfAbsent(scene, unused -> channelGroups.size());
    return new Point(
        values,
        group,
        () -> new RicianModel(scene, values.get(RunKeys.SEED)),
        demand,
        surface,
        settings,
        settingsGroup);
  }

  private <T> T blaming(List<Key<?>> suspects, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw draft.refusal(String.valueOf(e.getMessage()), suspects);
    }
  }
}
