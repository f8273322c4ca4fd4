package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.decibels;
import static dev.starris.jobs.study.value.Numbers.metres;
import static dev.starris.jobs.study.value.Numbers.power;
import static dev.starris.jobs.study.value.Numbers.real;
import static dev.starris.jobs.study.value.Numbers.whole;
import static dev.starris.jobs.study.value.Numbers.wholeLong;
import static dev.starris.jobs.study.value.Words.flag;
import static dev.starris.jobs.study.value.Words.oneOf;
import static dev.starris.jobs.study.value.Words.text;

import dev.starris.Method;
import dev.starris.SolverSettings;
import dev.starris.datasets.fading.Scene;
import dev.starris.jobs.study.value.ValueType;
import dev.starris.model.Demand;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * Every study key. To add one, declare it here and use it in {@link Problems}.
 *
 * <p>Earlier axes vary more slowly, so points that share a channel, and among those a demand, are
 * neighbours. A condition may read only the axes above it. Defaults never change: a point's id is
 * made from what differs from them.
 */
final class Keys {
  private static final List<Key<?>> TABLE = new ArrayList<>();

  static final int CONTINUOUS = 0;
  private static final String NONE = "";
  private static final double FAR = 1e6;
  private static final ValueType<Double> COORDINATE = metres(-FAR, FAR);
  private static final ValueType<Double> DISTANCE = metres(Scene.MIN_DISTANCE, FAR);
  private static final ValueType<Double> EXPONENT = real(0, 10);
  private static final ValueType<Double> RICIAN =
      decibels(-100, 100)
          .or("rayleigh", Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY)
          .or("line-of-sight", Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  private static final ValueType<Double> SINR =
      decibels(10 * Math.log10(Demand.MIN_SINR), 10 * Math.log10(Demand.MAX_SINR));
  private static final ValueType<Integer> SIDE_USERS = whole(1, SolverSettings.MAX_USERS - 1);
  private static final ValueType<Double> PENALTY = real(1e-12, 1e6);
  private static final ValueType<Double> GROWTH = real(1, 1e6);
  private static final ValueType<Double> TOLERANCE = real(1e-12, 1);

  static final Key<Long> REALIZATIONS =
      single(
          "realizations",
          Role.FREE,
          wholeLong(1, 1_000_000_000),
          "100",
          Keys::always,
          "Channels for each point. With a channel file, the first so many, by default all.");
  static final Key<Double> STOP_INTERVAL =
      single("stop.interval", Role.FREE, decibels(1e-4, 100).or("off", 0.0, null), "off", Keys::always, "");
  static final Key<Long> STOP_LEAST =
      single("stop.min-realizations", Role.FREE, wholeLong(2, 1_000_000_000), "30", Keys::always, "");
  static final Key<Long> SEED =
      single(
          "seed",
          Role.FIXED,
          wholeLong(0, Long.MAX_VALUE),
          "1",
          Keys::generated,
          "Selects the random channels.");
  static final Key<String> CHANNEL_FILE =
      single(
          "channels.file",
          Role.FREE,
          text("a path"),
          NONE,
          Keys::always,
          "A channel file, relative to the study file. The same as `--channels`.");
  static final Key<String> CHANNEL_FINGERPRINT =
      single(
          "channels.fingerprint",
          Role.FIXED,
          text("16 hexadecimal digits"),
          NONE,
          Keys::always,
          "A hash of the file's channels. It is filled in; if it is given, the file must match.");
  static final Key<Boolean> STORE_DESIGNS =
      single(
          "output.designs",
          Role.FREE,
          flag(),
          "false",
          Keys::always,
          "Store coefficients, beamformers and time shares in Parquet.");

  static final Key<Integer> ELEMENTS =
      axis(
          "surface.elements",
          "elements",
          whole(1, SolverSettings.MAX_ELEMENTS),
          "10",
          Keys::always,
          "M, in rows of 5.");
  static final Key<Integer> ANTENNAS =
      axis(
          "base-station.antennas",
          "antennas",
          whole(1, SolverSettings.MAX_ANTENNAS),
          "2",
          Keys::always,
          "N.");
  static final Key<Integer> T_USERS =
      axis(
          "users.transmission",
          "transmission_users",
          SIDE_USERS,
          "1",
          Keys::always,
          "Users behind the surface.");
  static final Key<Integer> R_USERS =
      axis(
          "users.reflection",
          "reflection_users",
          SIDE_USERS,
          "1",
          Keys::always,
          "Users on the base station's side.");

  static final Key<Double> BASE_X =
      single(
          "base-station.position.x",
          Role.FIXED,
          COORDINATE,
          "0 m",
          Keys::generated,
          "Along its array.");
  static final Key<Double> BASE_Y =
      single(
          "base-station.position.y",
          Role.FIXED,
          COORDINATE,
          "0 m",
          Keys::generated,
          "Across its array.");
  static final Key<Double> BASE_Z =
      single(
          "base-station.position.z", Role.FIXED, COORDINATE, "0 m", Keys::generated, "Its height.");
  static final Key<Double> SURFACE_X =
      axis(
          "surface.position.x",
          "surface_x_m",
          COORDINATE,
          "0 m",
          Keys::generated,
          "Along its rows.");
  static final Key<Double> SURFACE_Y =
      axis(
          "surface.position.y",
          "surface_y_m",
          COORDINATE,
          "50 m",
          Keys::generated,
          "Along its normal.");
  static final Key<Double> SURFACE_Z =
      axis(
          "surface.position.z",
          "surface_z_m",
          COORDINATE,
          "0 m",
          Keys::generated,
          "Its height, and the users'.");
  static final Key<Double> USER_DISTANCES =
      perUser(
          "per-user.distance", DISTANCE, Keys::generated, "Takes the place of `users.distance`.");
  static final Key<Double> DISTANCE_OF_USERS =
      axis(
          "users.distance",
          "user_distance_m",
          DISTANCE,
          "3 m",
          values -> generated(values) && values.isDefault(USER_DISTANCES),
          "The radius of the users' half-circles.");

  static final Key<Double> REFERENCE_GAIN =
      axis(
          "path-loss.reference-gain",
          "reference_gain_db",
          decibels(-200, 0),
          "-30 dB",
          Keys::generated,
          "ρ₀, the gain of every hop at 1 m.");
  static final Key<Double> SURFACE_EXPONENT =
      axis(
          "path-loss.exponent.to-surface",
          "exponent_to_surface",
          EXPONENT,
          "2.2",
          Keys::generated,
          "α from the base station to the surface.");
  static final Key<Double> USER_EXPONENT =
      axis(
          "path-loss.exponent.to-users",
          "exponent_to_users",
          EXPONENT,
          "2.2",
          Keys::generated,
          "α from the surface to the users.");
  static final Key<Double> SURFACE_RICIAN =
      axis(
          "rician-factor.to-surface",
          "rician_to_surface_db",
          RICIAN,
          "3 dB",
          Keys::generated,
          "K from the base station to the surface.");
  static final Key<Double> USER_RICIAN =
      axis(
          "rician-factor.to-users",
          "rician_to_users_db",
          RICIAN,
          "3 dB",
          Keys::generated,
          "K from the surface to the users.");
  static final Key<Boolean> DIRECT_LINKS =
      axis(
          "direct-links.enabled",
          "direct_links",
          flag(),
          "false",
          Keys::generated,
          "Whether the base station also reaches the users directly.");
  static final Key<Double> DIRECT_EXPONENT =
      axis(
          "direct-links.exponent",
          "direct_exponent",
          EXPONENT,
          "3.5",
          Keys::directLinks,
          "α of the direct links.");
  static final Key<Double> DIRECT_LOSS =
      axis(
          "direct-links.extra-loss",
          "direct_extra_loss_db",
          decibels(0, 200),
          "0 dB",
          Keys::directLinks,
          "Their loss on top of the path loss, as from a wall.");
  static final Key<Double> DIRECT_RICIAN =
      axis(
          "direct-links.rician-factor",
          "direct_rician_db",
          RICIAN,
          "rayleigh",
          Keys::directLinks,
          "Their K.");

  static final Key<Traffic> TRAFFIC =
      axis(
          "traffic",
          "traffic",
          oneOf(Traffic.class),
          "unicast, multicast",
          Keys::always,
          "A stream for each user, or one for all.");
  static final Key<Double> UNICAST_SINR =
      axis(
          "sinr.unicast",
          "sinr_db",
          SINR,
          "0 dB",
          values -> values.get(TRAFFIC) == Traffic.UNICAST,
          "Each user's target under unicast.");
  static final Key<Double> MULTICAST_SINR =
      axis(
          "sinr.multicast",
          "sinr_db",
          SINR,
          "10 dB",
          values -> values.get(TRAFFIC) == Traffic.MULTICAST,
          "Each user's target under multicast.");
  static final Key<Double> SINR_OFFSETS =
      perUser(
          "per-user.sinr-offset",
          decibels(-120, 120),
          Keys::always,
          "Added to the target, which can still be swept.");
  static final Key<Double> USER_NOISES =
      perUser("per-user.noise", power(), Keys::always, "Takes the place of `noise`.");
  static final Key<Double> NOISE =
      axis(
          "noise",
          "noise_dbm",
          power(),
          "-90 dBm",
          values -> values.isDefault(USER_NOISES),
          "Each user's noise power.");

  static final Key<Phases> PHASES =
      axis(
          "surface.phases",
          "phases",
          oneOf(Phases.class),
          "independent",
          Keys::always,
          "Coupled phases differ by ±90°. They restrict ES and UES only.");
  static final Key<Double> EFFICIENCY =
      axis("surface.efficiency", "efficiency", real(1e-6, 1), "1", Keys::always, "β_t + β_r.");
  static final Key<Integer> PHASE_BITS =
      axis(
          "surface.phase-bits",
          "phase_bits",
          whole(1, Surface.MAX_PHASE_BITS).or("continuous", CONTINUOUS, null),
          "continuous",
          Keys::always,
          "The resolution of the phases.");

  static final Key<Method> METHOD =
      axis(
          "method",
          "method",
          oneOf(Method.class),
          "sdp",
          Keys::always,
          "The paper's Algorithms 1 to 3, or the direct search.");
  static final Key<Boolean> REFINE =
      single(
          "refine",
          Role.FIXED,
          flag(),
          "true",
          Keys::sdp,
          "After `sdp`, search on from its result with the direct method.");
  static final Key<Boolean> CERTIFY =
      single(
          "certify",
          Role.FIXED,
          flag(),
          "true",
          Keys::always,
          "Prove a lower bound for each design.");
  static final Key<Integer> EFFORT =
      axis(
          "search.effort",
          "effort",
          whole(1, SolverSettings.MAX_EFFORT),
          "1",
          Keys::always,
          "Multiplies the direct method's number of starts.");
  static final Key<Integer> NODE_BUDGET =
      axis(
          "search.node-budget",
          "node_budget",
          whole(0, 1_000_000),
          "100",
          Keys::always,
          "The most branch-and-bound nodes for each user under TS.");
  static final Key<Double> RANK_PENALTY =
      axis(
          "sdp.rank-penalty",
          "rank_penalty",
          PENALTY,
          "1e-4",
          Keys::sdp,
          "The first η, relative to the power.");
  static final Key<Double> RANK_GROWTH =
      axis(
          "sdp.rank-penalty-growth",
          "rank_penalty_growth",
          GROWTH,
          "10",
          Keys::sdp,
          "ω, the factor on η after each outer round.");
  static final Key<Double> BINARY_PENALTY =
      axis(
          "sdp.binary-penalty",
          "binary_penalty",
          PENALTY,
          "1e-4",
          Keys::sdp,
          "The first χ of Algorithm 2, relative to the power.");
  static final Key<Double> BINARY_GROWTH =
      axis(
          "sdp.binary-penalty-growth",
          "binary_penalty_growth",
          GROWTH,
          "10",
          Keys::sdp,
          "ϖ, the factor on χ after each outer round.");
  static final Key<Double> INNER_TOLERANCE =
      axis(
          "sdp.inner-tolerance",
          "inner_tolerance",
          TOLERANCE,
          "0.01",
          Keys::sdp,
          "The relative decrease at which the inner loop ends.");
  static final Key<Double> VIOLATION_TOLERANCE =
      axis(
          "sdp.violation-tolerance",
          "violation_tolerance",
          TOLERANCE,
          "1e-7",
          Keys::sdp,
          "The violation at which the outer loop ends.");
  static final Key<Integer> MAX_INNER =
      axis(
          "sdp.max-inner-iterations",
          "max_inner_iterations",
          whole(1, 10_000),
          "30",
          Keys::sdp,
          "The most subproblems in an outer round.");
  static final Key<Integer> MAX_OUTER =
      axis(
          "sdp.max-outer-iterations",
          "max_outer_iterations",
          whole(1, 1000),
          "20",
          Keys::sdp,
          "The most outer rounds.");
  static final Key<Integer> RANDOMIZATIONS =
      axis(
          "sdp.randomizations",
          "randomizations",
          whole(0, 1_000_000),
          "100",
          Keys::sdp,
          "Gaussian draws in the rank-one recovery of Algorithm 3.");

  static final Key<Scheme> SCHEMES =
      axis(
          "schemes",
          "scheme",
          oneOf(Scheme.class),
          "es, ms, ts, ues, conventional",
          Keys::always,
          "Energy splitting, mode switching, time switching, uniform splitting, two ordinary surfaces.");

  private Keys() {}

  static List<Key<?>> all() {
    return Collections.unmodifiableList(TABLE);
  }

  static boolean generated(Values values) {
    return values.isDefault(CHANNEL_FILE);
  }

  private static boolean always(Values values) {
    return true;
  }

  private static boolean directLinks(Values values) {
    return generated(values) && values.all(DIRECT_LINKS).contains(true);
  }

  private static boolean sdp(Values values) {
    return values.all(METHOD).contains(Method.SDP);
  }

  private static <T> Key<T> axis(
      String name,
      String column,
      ValueType<T> type,
      String defaults,
      Predicate<Values> condition,
      String help) {
    return add(
        new Key<>(name, Role.AXIS, column, type, List.of(defaults.split(", ")), condition, help));
  }

  private static <T> Key<T> single(
      String name,
      Role role,
      ValueType<T> type,
      String standard,
      Predicate<Values> condition,
      String help) {
    return add(new Key<>(name, role, "", type, List.of(standard), condition, help));
  }

  private static <T> Key<T> perUser(
      String name, ValueType<T> type, Predicate<Values> condition, String help) {
    return add(new Key<>(name, Role.PER_USER, "", type, List.of(), condition, help));
  }

  private static <T> Key<T> add(Key<T> key) {
    TABLE.add(key);
    return key;
  }
}
