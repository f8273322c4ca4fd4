package dev.starris.jobs.designer;

import dev.starris.datasets.ChannelShape;
import dev.starris.jobs.study.Point;
import dev.starris.model.Access;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The arrays of a design, with the same names in a program's answer and in a file. */
enum Part {
  C_T("c_t", "(c|theta|phi|phases?|angles?|coeff\\w*)_?(t|trans\\w*)"),
  C_R("c_r", "(c|theta|phi|phases?|angles?|coeff\\w*)_?(r|refl\\w*)"),
  COEFFICIENTS("coefficients", "coefficient"),
  SCATTERING("scattering", "scatter\\w*|(theta|phi)s?(_?(t|r|trans\\w*|refl\\w*))?"),
  W(
      "w",
      "w+s?|w_?(k|t|r|\\d+|re|im|real|imag|opt|best|star|mat\\w*|vec\\w*)|bf|(\\w+_)?(beam|precod)(s|ers?|ing|form(ers?|ing))?(_?(vec|mat|weight)\\w*)?"),
  USER_POWERS(
      "user_powers_w", "p|p_?(k|opt|best)|(users?_?|uplink_?|tx_?)?powers(_w)?|users?_?power(_w)?"),
  TIME_SHARES("time_shares", "(time_?)?(shares?|slots?|fractions?|alloc\\w*)|taus?"),
  COMMON_RATES("common_rates", "common\\w*|r_?c|c"),
  DECODING_ORDER("decoding_order", "((decod(e|ing)|sic)_?)?order");

  final String variable;
  private final Pattern otherNames;

  Part(String variable, String otherNames) {
    this.variable = variable;
    this.otherNames = Pattern.compile(otherNames, Pattern.CASE_INSENSITIVE);
  }

  static Optional<Part> named(String name) {
    return Arrays.stream(values()).filter(part -> part.variable.equals(name)).findFirst();
  }

  /** The part that says what is sent. A design without it is a surface alone. */
  static Part sentAt(Point point) {
    return point.demand().signals().uplink() ? USER_POWERS : W;
  }

  /** Whether people give this name to this part. */
  boolean goesBy(String name) {
    return otherNames.matcher(name.strip().replaceAll("[- ]", "_")).matches();
  }

  boolean isOfSurface() {
    return isOfOneSide() || this == COEFFICIENTS || this == SCATTERING;
  }

  boolean isOfOneSide() {
    return this == C_T || this == C_R;
  }

  /** Whether it would count at this point, beside the parts that are given. */
  boolean countsAt(Point point, Set<Part> given) {
    if (shapesAt(point).isEmpty()) {
      return false;
    }
    return isOfSurface()
        ? surfaceAt(point, given).contains(this)
        : this == sentAt(point) || given.contains(sentAt(point));
  }

  /** Whether a design that it counts for is incomplete without it. */
  boolean isNeeded() {
    return isOfSurface() || this == TIME_SHARES || this == COMMON_RATES;
  }

  /** What to do about an array that seems to be this part under another name. */
  String renaming(String name) {
    return "%s is not a name that starris knows, and %s is missing: call it %2$s%s"
        .formatted(
            name,
            variable,
            isOfOneSide()
                ? ", and give the M complex coefficients sqrt(β)·exp(jθ), not angles or a matrix"
                : this == SCATTERING
                    ? ", and give Θ_t and Θ_r in that one array"
                    : isNeeded() ? "" : ", or leave it out");
  }

  /** The shapes that it may have in one design, the usual one first; none if it has no use here. */
  List<List<Integer>> shapesAt(Point point) {
    Signals signals = point.demand().signals();
    int elements = point.shape().elements();
    int behind = transmissionReceivers(point);
    boolean inTurn = point.surface().scheme() == Scheme.TS;
    return switch (this) {
      case C_T -> side(behind, elements, inTurn);
      case C_R -> side(signals.receivers() - behind, elements, inTurn);
      case COEFFICIENTS -> List.of(List.of(signals.receivers(), elements));
      case SCATTERING ->
          point.surface().groupSize() > 1 && !inTurn
              ? List.of(List.of(2, elements, elements))
              : List.of();
      case W -> beams(point);
      case USER_POWERS -> perUser(signals, signals.uplink());
      case TIME_SHARES -> perUser(signals, inTurn);
      case COMMON_RATES -> perUser(signals, !inTurn && signals.access() == Access.RSMA);
      case DECODING_ORDER -> perUser(signals, !inTurn && signals.access() == Access.NOMA);
    };
  }

  /** Those on the T side of the first surface. */
  static int transmissionReceivers(Point point) {
    ChannelShape sizes = point.shape();
    return sizes.transmissionUsers() * point.demand().signals().receivers() / sizes.users();
  }

  /** A surface has three forms. Where none is given, the usual one is missing. */
  private static Set<Part> surfaceAt(Point point, Set<Part> given) {
    boolean grouped = !SCATTERING.shapesAt(point).isEmpty();
    if (grouped && given.contains(SCATTERING)) {
      return Set.of(SCATTERING);
    }
    if (given.contains(C_T) || given.contains(C_R)) {
      return Set.of(C_T, C_R);
    }
    if (given.contains(COEFFICIENTS)) {
      return Set.of(COEFFICIENTS);
    }
    return grouped ? Set.of(SCATTERING) : Set.of(C_T, C_R);
  }

  /** Users who are served in turn may each have coefficients of their own. */
  private static List<List<Integer>> side(int receivers, int elements, boolean inTurn) {
    if (receivers == 0) {
      return List.of();
    }
    return inTurn && receivers > 1
        ? List.of(List.of(elements), List.of(receivers, elements))
        : List.of(List.of(elements));
  }

  /** The beams of users with several antennas may have an axis for the user. */
  private static List<List<Integer>> beams(Point point) {
    Signals signals = point.demand().signals();
    int antennas = point.shape().antennas();
    int beams = signals.beamCount(point.surface().scheme(), antennas);
    int each = signals.beamsPerStream(antennas);
    if (beams == 0) {
      return List.of();
    }
    return each > 1 && beams % each == 0
        ? List.of(List.of(beams, antennas), List.of(beams / each, each, antennas))
        : List.of(List.of(beams, antennas));
  }

  private static List<List<Integer>> perUser(Signals signals, boolean used) {
    return used ? List.of(List.of(signals.users())) : List.of();
  }
}
