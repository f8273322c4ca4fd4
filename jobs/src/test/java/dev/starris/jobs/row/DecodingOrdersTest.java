package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.model.Access;
import dev.starris.model.Aim;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import dev.starris.model.Signals;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search for a decoding order, against all orders. */
class DecodingOrdersTest {
  private static final int ELEMENTS = 3;
  private static final int ANTENNAS = 2;

  @ParameterizedTest
  @CsvSource({
    "3, sum(log(rate))",
    "5, rate[0] * rate[3] - rate[1]",
    "7, sum(rate)",
    "7, min(rate)"
  })
  void noOrderIsBetter(int users, String formula) {
    Random random = new Random(users);
    for (int trial = 0; trial < 3; trial++) {
      Channel channel = channel(random, users);
      Design design = design(random, users);
      Demand demand = Demand.of(signals(users), Aim.maximize(formula).withBudget(1e3));
      Function<Design, Evaluation> judge = it -> Evaluation.of(channel, demand, it);

      double best =
          orders(users)
              .mapToDouble(
                  order ->
                      judge.apply(design.withDecodingOrder(order)).objectiveValue().orElseThrow())
              .max()
              .orElseThrow();

      assertThat(new DecodingOrders(demand, design, judge).best().objectiveValue().orElseThrow())
          .isCloseTo(best, within(1e-12));
    }
  }

  @Test
  void floorsThatOneOrderJustMeetsAreMetAmongManyUsers() {
    int users = 14;
    Random random = new Random(1);
    Channel channel = channel(random, users);
    Design design = design(random, users);
    Aim aim = Aim.of(Objective.SUM_RATE).withBudget(1e3);
    int[] hidden = IntStream.range(0, users).map(place -> (5 * place + 3) % users).toArray();
    double[] floors =
        Evaluation.of(channel, Demand.of(signals(users), aim), design.withDecodingOrder(hidden))
            .rates();
    Demand demand = Demand.of(signals(users), aim.withRateFloors(floors));

    assertThat(
            new DecodingOrders(demand, design, it -> Evaluation.of(channel, demand, it))
                .best()
                .fault())
        .isEmpty();
  }

  /** Those of all users, and the empty one, under which nobody removes a stream. */
  private static Stream<int[]> orders(int users) {
    List<int[]> orders = List.of(new int[0]);
    for (int place = 0; place < users; place++) {
      orders =
          orders.stream()
              .flatMap(
                  order ->
                      IntStream.range(0, users)
                          .filter(user -> Arrays.stream(order).noneMatch(it -> it == user))
                          .mapToObj(
                              user ->
                                  IntStream.concat(Arrays.stream(order), IntStream.of(user))
                                      .toArray()))
              .toList();
    }
    return Stream.concat(orders.stream(), Stream.of(new int[0]));
  }

  private static Signals signals(int users) {
    return Signals.of(Traffic.UNICAST, DoubleStream.generate(() -> 1).limit(users).toArray())
        .withAccess(Access.NOMA);
  }

  private static Channel channel(Random random, int users) {
    return Channel.of(
        matrix(random, ELEMENTS, ANTENNAS),
        matrix(random, 1, ELEMENTS),
        matrix(random, users - 1, ELEMENTS));
  }

  private static Design design(Random random, int users) {
    return Design.simultaneous(matrix(random, users, ELEMENTS), matrix(random, users, ANTENNAS));
  }

  private static ZMatrixRMaj matrix(Random random, int rows, int columns) {
    return new ZMatrixRMaj(
        rows,
        columns,
        true,
        DoubleStream.generate(random::nextGaussian).limit(2L * rows * columns).toArray());
  }
}
