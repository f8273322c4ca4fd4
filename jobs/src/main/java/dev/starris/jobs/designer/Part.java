package dev.starris.jobs.designer;

import dev.starris.datasets.ChannelShape;
import dev.starris.jobs.study.Point;
import dev.starris.model.Access;
import dev.starris.model.Scheme;
import dev.starris.model.Traffic;
import java.util.List;

/** The arrays of a design, with the same names in a program's answer and in a file. */
enum Part {
  C_T("c_t"),
  C_R("c_r"),
  W("w"),
  TIME_SHARES("time_shares"),
  DECODING_ORDER("decoding_order");

  final String variable;

  Part(String variable) {
    this.variable = variable;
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
