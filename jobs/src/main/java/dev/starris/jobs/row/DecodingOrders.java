package dev.starris.jobs.row;

import dev.starris.model.Access;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Completes a user's design that leaves the order of decoding to starris. A stream's rate depends
 * only on which streams come after it, and falls with each one more. Both searches rest on that.
 */
final class DecodingOrders {
  /** Up to so many users, every order is tried. */
  private static final int ALL_ORDERS_USERS = 6;

  /** About the most evaluations for more users. It is enough for every subset of ten. */
  private static final int EVALUATIONS = 14_000;

  /** A whole order, of which the first {@code fixed} places are settled. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Candidate(int[] order, int fixed, Evaluation evaluation) {
    /** Beginnings with the same users are rivals, since the same endings are best for both. */
    Collection<Integer> beginning() {
      Stream<Integer> users = Arrays.stream(order, 0, fixed).boxed();
      return order.length <= ALL_ORDERS_USERS ? users.toList() : users.collect(Collectors.toSet());
    }
  }

  private final Demand demand;
  private final Design design;
  private final Function<Design, Evaluation> evaluator;
  private final Comparator<Evaluation> quality;

  DecodingOrders(Demand demand, Design design, Function<Design, Evaluation> evaluator) {
    this.demand = demand;
    this.design = design;
    this.evaluator = evaluator;
    quality =
        Comparator.comparing((Evaluation it) -> it.fault().isEmpty())
            .thenComparingDouble(it -> -shortfall(it))
            .thenComparingDouble(this::value);
  }

  /**
   * The evaluation under the best order, or of the design as it is if it has no order to choose.
   */
  Evaluation best() {
    return isOpen(demand, design) ? better(bySubsets(), quick()) : evaluator.apply(design);
  }

  /** The same under a good order, which meets all floors if any order does. */
  Evaluation quick() {
    if (!isOpen(demand, design)) {
      return evaluator.apply(design);
    }
    // The place goes to the user who can best afford it.
    Candidate chosen = start();
    for (int place = 0; place < demand.users() - 1; place++) {
      chosen = successors(chosen).max(Comparator.comparingDouble(this::margin)).orElseThrow();
    }
    // With no order nobody removes a stream, which is better where nobody could decode another's.
    return better(chosen.evaluation(), evaluator.apply(design));
  }

  /** Whether the design is one for NOMA that has no order. */
  static boolean isOpen(Demand demand, Design design) {
    return demand.access() == Access.NOMA
        && design.timeShares().length == 0
        && design.decodingOrder().length == 0;
  }

  private Evaluation bySubsets() {
    int users = demand.users();
    int width =
        users <= ALL_ORDERS_USERS ? Integer.MAX_VALUE : 1 + 2 * EVALUATIONS / (users * users);
    Comparator<Candidate> bestFirst =
        Comparator.comparing(Candidate::evaluation, quality.reversed());
    List<Candidate> kept = List.of(start());
    for (int place = 0; place < users - 1; place++) {
      Set<Collection<Integer>> seen = new HashSet<>();
      kept =
          kept.stream()
              .flatMap(this::successors)
              .sorted(bestFirst)
              .filter(it -> seen.add(it.beginning()))
              .limit(width)
              .toList();
    }
    return kept.get(0).evaluation();
  }

  private Candidate start() {
    return candidate(IntStream.range(0, demand.users()).toArray(), 0);
  }

  /** With each remaining user in the next place, and the rest in the order that they have. */
  private Stream<Candidate> successors(Candidate from) {
    int place = from.fixed();
    return IntStream.range(place, demand.users())
        .mapToObj(
            chosen -> {
              int[] order = from.order().clone();
              System.arraycopy(from.order(), place, order, place + 1, chosen - place);
              order[place] = from.order()[chosen];
              return chosen == place
                  ? new Candidate(order, place + 1, from.evaluation())
                  : candidate(order, place + 1);
            });
  }

  private Candidate candidate(int[] order, int fixed) {
    return new Candidate(order, fixed, evaluator.apply(design.withDecodingOrder(order)));
  }

  /** Of the user who was settled last. */
  private double margin(Candidate candidate) {
    int user = candidate.order()[candidate.fixed() - 1];
    return candidate.evaluation().rates()[user] - floor(user);
  }

  private double shortfall(Evaluation evaluation) {
    double[] rates = evaluation.rates();
    return evaluation.targetsMet()
        ? 0
        : IntStream.range(0, rates.length).mapToDouble(k -> Math.max(0, floor(k) - rates[k])).sum();
  }

  /** No order changes the power, so there the least rate decides. */
  private double value(Evaluation evaluation) {
    return demand.objective() == Objective.POWER
        ? evaluation.minRate()
        : Merit.signed(demand, evaluation);
  }

  private double floor(int user) {
    return Math.log1p(demand.sinr(user)) / Math.log(2);
  }

  private Evaluation better(Evaluation first, Evaluation second) {
    return quality.compare(second, first) > 0 ? second : first;
  }
}
