package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.metres;
import static dev.starris.jobs.study.value.Numbers.plain;
import static dev.starris.jobs.study.value.Numbers.real;

import dev.starris.SolverSettings;
import dev.starris.datasets.fading.Position;
import dev.starris.datasets.fading.Scene;
import dev.starris.datasets.fading.SurfacePlace;
import dev.starris.datasets.fading.UserArea.Disc;
import dev.starris.jobs.study.value.Tuples;
import dev.starris.jobs.study.value.ValueType;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Users that a study fixes in space. Each one's side follows from where it stands at a point. The
 * study's per-user lists are in the order of the positions, while a point has its T users first.
 */
final class PlacedUsers {
  private static final double FAR = 1e6;

  /** Less than this, in metres, is the rounding of a sum of coordinates. */
  private static final double ROUNDING = 1e-9;

  private static final ValueType<Double> RADIUS = metres(0, FAR);

  static final Key<Position> POSITIONS =
      Key.list("per-user.position", Tuples.position(GeometryKeys.COORDINATE))
          .when(RunKeys::generated);
  static final Key<Double> OWN_RADII = Key.list("per-user.radius", RADIUS).when(PlacedUsers::given);
  static final Key<Double> SHARED_RADIUS =
      Key.axis("users.radius", "user_radius_m", RADIUS, "0 m")
          .when(values -> given(values) && values.isDefault(OWN_RADII));
  static final Key<Double> SHIFT_X = shift("x");
  static final Key<Double> SHIFT_Y = shift("y");
  static final Key<Double> SHIFT_Z = shift("z");
  static final Key<Double> SHIFT_FACTORS =
      Key.list("per-user.shift-factor", real(-1000, 1000)).when(PlacedUsers::given);

  static final List<Key<?>> ALL =
      List.of(POSITIONS, OWN_RADII, SHARED_RADIUS, SHIFT_X, SHIFT_Y, SHIFT_Z, SHIFT_FACTORS);

  private PlacedUsers() {}

  static boolean given(Values values) {
    return RunKeys.generated(values) && !values.isDefault(POSITIONS);
  }

  /** Whether this key's value follows from the positions, and so is not the study's to set. */
  static boolean decide(Values study, Key<?> key) {
    return given(study) && (key.equals(GeometryKeys.T_USERS) || key.equals(GeometryKeys.R_USERS));
  }

  /** The point with the number of users that stand on each side. */
  static Values withSides(Values point) {
    List<Disc> users = discs(point);
    int transmitted = (int) users.stream().filter(user -> isTransmitted(point, user)).count();
    return point
        .with(GeometryKeys.T_USERS, List.of(transmitted))
        .with(GeometryKeys.R_USERS, List.of(users.size() - transmitted));
  }

  /** T users first, and otherwise as the study lists them. */
  static List<Disc> discs(Values point) {
    List<Position> positions = point.all(POSITIONS);
    int users = positions.size();
    if (users > SolverSettings.MAX_USERS) {
      throw new IllegalArgumentException(
          POSITIONS.name()
              + " has "
              + users
              + " users, but the limit is "
              + SolverSettings.MAX_USERS);
    }
    List<Double> radii =
        GeometryKeys.asListed(
            point, OWN_RADII, point.all(OWN_RADII), users, point.get(SHARED_RADIUS));
    List<Double> factors =
        GeometryKeys.asListed(point, SHIFT_FACTORS, point.all(SHIFT_FACTORS), users, 1.0);
    return IntStream.range(0, users)
        .mapToObj(k -> new Disc(shifted(point, positions.get(k), factors.get(k)), radii.get(k), k))
        .sorted(Comparator.comparing(user -> !isTransmitted(point, user)))
        .toList();
  }

  private static Position shifted(Values point, Position position, double factor) {
    return new Position(
        position.x() + factor * point.get(SHIFT_X),
        position.y() + factor * point.get(SHIFT_Y),
        position.z() + factor * point.get(SHIFT_Z));
  }

  /** Whether the first surface's plane parts the user from the base station. */
  private static boolean isTransmitted(Values point, Disc user) {
    List<SurfacePlace> surfaces = SeveralSurfaces.places(point);
    Position base = GeometryKeys.baseStation(point);
    IntStream.range(0, surfaces.size()).forEach(s -> requireOneSide(surfaces, s, base, user));
    return surfaces.get(0).parts(base, user.centre());
  }

  private static void requireOneSide(List<SurfacePlace> surfaces, int s, Position base, Disc user) {
    SurfacePlace surface = surfaces.get(s);
    boolean facesY = surface.azimuth() == 0 && surface.tilt() == 0;
    String name = surfaces.size() == 1 ? "the surface" : "surface " + (s + 1);
    String plane =
        name + "'s plane" + (facesY ? ", y = " + plain(surface.centre().y()) + " m" : "");
    String cure = facesY ? "move one along y" : "move one, or turn the surface";
    double depth = Math.abs(surface.depthOf(user.centre()));
    if (Math.abs(surface.depthOf(base)) < ROUNDING) {
      throw new IllegalArgumentException(
          "the base station is in "
              + plane
              + ", so neither side is the one that reflects"
              + (facesY
                  ? ". The surface faces along y: give them different values of y, or set surface.azimuth"
                  : ": " + cure));
    }
    if (depth < ROUNDING) {
      throw new IllegalArgumentException(
          name(user) + " is in " + plane + ", and so on neither side: " + cure);
    }
    if (depth < surface.depthWithin(user) - ROUNDING) {
      throw new IllegalArgumentException(
          "the disc of "
              + name(user)
              + " crosses "
              + plane
              + ", but a user keeps to one side: "
              + cure
              + ", or take a smaller radius");
    }
    if (surface.centre().distanceTo(user.centre()) < Scene.MIN_DISTANCE - ROUNDING) {
      throw new IllegalArgumentException(
          name(user) + " and " + name + " are in the same place: move one of them");
    }
  }

  private static String name(Disc user) {
    return "user " + (user.number() + 1) + " of " + POSITIONS.name();
  }

  private static Key<Double> shift(String axis) {
    return Key.axis(
            "users.shift." + axis, "user_shift_" + axis + "_m", GeometryKeys.COORDINATE, "0 m")
        .when(PlacedUsers::given);
  }
}
