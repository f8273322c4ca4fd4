package dev.starris.jobs.designer;

import dev.starris.datasets.ChannelShape;
import dev.starris.jobs.study.Point;
import dev.starris.model.Access;
import dev.starris.model.Scheme;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The arrays of a design, with the same names in a program's answer and in a file. */
enum Part {
  C_T("c_t", "(c|theta|phi|phases?|angles?|coeff\\w*)_?(t|trans\\w*)"),
  C_R("c_r", "(c|theta|phi|phases?|angles?|coeff\\w*)_?(r|refl\\w*)"),
  W(
      "w",
      "w+s?|w_?(k|t|r|\\d+|re|im|real|imag|opt|best|star|mat\\w*|vec\\w*)|bf|(\\w+_)?(beam|precod)(s|ers?|ing|form(ers?|ing))?(_?(vec|mat|weight)\\w*)?"),
  TIME_SHARES("time_shares", "(time_?)?(shares?|slots?|fractions?|alloc\\w*)|taus?"),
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

  /** Whether people give this name to this part. */
  boolean goesBy(String name) {
    return otherNames.matcher(name.strip().replaceAll("[- ]", "_")).matches();
  }

  boolean isOfSurface() {
    return this == C_T || this == C_R;
  }

  /** Whether it would count at this point, beside the parts that are given. */
  boolean countsAt(Point point, Set<Part> given) {
    return !shapesAt(point).isEmpty() && (isOfSurface() || this == W || given.contains(W));
  }

  /** What to do about an array that seems to be this part under another name. */
  String renaming(String name) {
    return "%s is not a name that starris knows, and %s is missing: call it %2$s%s"
        .formatted(
            name,
            variable,
            isOfSurface()
                ? ", and give the M complex coefficients sqrt(β)·exp(jθ), not angles or a matrix"
                : ", or leave it out");
  }

  /** The shapes that it may have in one design, the usual one first; none if it has no use here. */
  List<List<Integer>> shapesAt(Point point) {
    ChannelShape sizes = point.shape();
    boolean inTurn = point.surface().scheme() == Scheme.TS;
    boolean unicast = point.demand().traffic() == Traffic.UNICAST;
    List<List<Integer>> perUser = List.of(List.of(sizes.users()));
    return switch (this) {
      case C_T -> side(sizes.transmissionUsers(), sizes.elements(), inTurn);
      case C_R -> side(sizes.reflectionUsers(), sizes.elements(), inTurn);
      case W -> List.of(List.of(inTurn || unicast ? sizes.users() : 1, sizes.antennas()));
      case TIME_SHARES -> inTurn ? perUser : List.of();
      case DECODING_ORDER ->
          !inTurn && point.demand().access() == Access.NOMA ? perUser : List.of();
    };
  }

  /** Users who are served in turn may each have coefficients of their own. */
  private static List<List<Integer>> side(int users, int elements, boolean inTurn) {
    if (users == 0) {
      return List.of();
    }
    return inTurn && users > 1
        ? List.of(List.of(elements), List.of(users, elements))
        : List.of(List.of(elements));
  }
}
