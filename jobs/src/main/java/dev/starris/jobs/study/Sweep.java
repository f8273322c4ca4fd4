package dev.starris.jobs.study;

import dev.starris.SolverSettings;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.fading.RicianModel;
import dev.starris.datasets.fading.Scene;
import dev.starris.model.Demand;
import dev.starris.model.Surface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Multiplies a study's axes out into points, and refuses any point that cannot be solved. */
final class Sweep {
  static final int MAX_POINTS = 10_000;

  private static final List<Key<?>> PLACES =
      List.of(
          GeometryKeys.BASE_X,
          GeometryKeys.BASE_Y,
          GeometryKeys.BASE_Z,
          GeometryKeys.SURFACE_X,
          GeometryKeys.SURFACE_Y,
          GeometryKeys.SURFACE_Z,
          GeometryKeys.OWN_DISTANCES);
  private static final List<Key<?>> DEMANDS =
      List.of(
          DemandKeys.OWN_SINRS, DemandKeys.SINR_OFFSETS, DemandKeys.WEIGHTS, DemandKeys.OWN_NOISES);
  private static final List<Key<?>> USERS = List.of(GeometryKeys.T_USERS, GeometryKeys.R_USERS);
  private static final List<Key<?>> LIMITED =
      List.of(
          RunKeys.CHANNEL_FILE,
          GeometryKeys.ELEMENTS,
          GeometryKeys.ANTENNAS,
          GeometryKeys.T_USERS,
          GeometryKeys.R_USERS,
          DemandKeys.ACCESS,
          SurfaceKeys.PHASES,
          SurfaceKeys.PHASE_BITS,
          SolverKeys.REFINE);

  private final Draft draft;
  private final @Nullable FileChannels file;

  // Points with equal demands get the very same object, by which a solver knows shared work.
  private final Map<List<?>, Demand> demands = new HashMap<>();
  private final Map<List<?>, Integer> settingsGroups = new HashMap<>();
  private final Map<Scene, Integer> channelGroups = new HashMap<>();
  private final Set<Key<?>> effective = new HashSet<>();

  Sweep(Draft draft, @Nullable FileChannels file) {
    this.draft = draft;
    this.file = file;
  }

  List<Point> points() {
    // The scheme decides where some earlier keys have an effect, so it is chosen first.
    List<Values> points = draft.designers().pairsWithSchemes(draft.values());
    for (Key<?> key : Keys.ALL) {
      List<Values> narrowed = new ArrayList<>();
      for (Values point : points) {
        if (key.appliesTo(point)) {
          effective.add(key);
        }
        narrowed.addAll(narrow(point, key));
        if (narrowed.size() > MAX_POINTS) {

          throw draft.refusal(
              "the axes multiply to more than " + MAX_POINTS + " points: split the study",
              draft.swept(Keys.ALL));
        }
      }
      points = narrowed;
    }
    return points.stream().sorted(inOrderOfTheKeys()).map(this::point).toList();
  }

  /** After {@link #points}: a line for each key that was set, but matters at no point. */
  List<String> idleKeyWarnings() {
    return IdleKeys.warnings(draft, effective);
  }

  /** Earlier keys vary more slowly, and each goes through its values as the study lists them. */
  private Comparator<Values> inOrderOfTheKeys() {
    Comparator<Values> order = Comparator.comparingInt(any -> 0);
    for (Key<?> key : draft.swept(Keys.ALL)) {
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
    ChannelShape shape = GeometryKeys.shape(values);
    SolverSettings settings = SolverKeys.settings(values);
    int settingsGroup =
        settingsGroups.computeIfAbsent(values.of(SolverKeys.ALL), unused -> settingsGroups.size());
    if (shape.users() == 0) {
      throw draft.refusal("there is no user: give at least one side of the surface one", USERS);
    }
    Demand demand =
        demands.computeIfAbsent(
            List.of(shape.users(), values.of(DemandKeys.ALL)),
            unused -> blaming(DEMANDS, () -> DemandKeys.demand(values)));
    try {
      settings.requireSupported(surface, demand, shape.elements(), shape.antennas());
    } catch (IllegalArgumentException e) {
      throw draft.refusal(String.valueOf(e.getMessage()), LIMITED);
    }
    if (file != null) {
      return new Point(values, 0, file::open, demand, surface, settings, settingsGroup);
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
