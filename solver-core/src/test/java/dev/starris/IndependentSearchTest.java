package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.internal.problem.Problem;
import dev.starris.model.Aim;
import dev.starris.model.Consumption;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Objective;
import dev.starris.model.Role;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;

/**
 * No design that a {@link Climb} finds on a {@link TinyModel} passes a bound, or meets floors that
 * are proven out of reach. {@code -Dproofs.rows=100000} sets the number of rows, and {@code
 * -Dproofs.first} the first one's seed.
 */
class IndependentSearchTest {
  private static final int ROWS = Integer.getInteger("proofs.rows", 1000);
  private static final int FIRST = Integer.getInteger("proofs.first", 0);
  private static final int STEPS = 40;
  private static final Consumption CONSUMPTION = new Consumption(0.5, 0.3, 0.05);

  private final SolverSettings settings =
      SolverSettings.defaults().withMethod(Method.DIRECT).withCertify(true);
  private final ClosedFormRoute closedForms = new ClosedFormRoute(settings);
  private final Proofs proofs = new Proofs(settings);
  private final Map<Claim, Tally> tallies = new EnumMap<>(Claim.class);
  private final List<String> broken = new ArrayList<>();

  private enum Claim {
    POWER(Objective.POWER, Role.USER),
    SUM_RATE(Objective.SUM_RATE, Role.USER),
    MIN_RATE(Objective.MIN_RATE, Role.USER),
    EFFICIENCY(Objective.ENERGY_EFFICIENCY, Role.USER),
    SECRECY_SUM(Objective.SECRECY_SUM_RATE, Role.EAVESDROPPER),
    SECRECY_MIN(Objective.SECRECY_MIN_RATE, Role.EAVESDROPPER),
    HARVEST(Objective.HARVESTED_POWER, Role.HARVESTER),
    FLOORS(Objective.SUM_RATE, Role.USER),
    HARVEST_FLOOR(Objective.SUM_RATE, Role.HARVESTER);

    /** Those with most bounds come up most. */
    static final List<Claim> TURNS =
        List.of(
            POWER,
            SUM_RATE,
            FLOORS,
            MIN_RATE,
            POWER,
            EFFICIENCY,
            SUM_RATE,
            POWER,
            SECRECY_SUM,
            MIN_RATE,
            POWER,
            FLOORS,
            SECRECY_MIN,
            SUM_RATE,
            HARVEST,
            POWER,
            HARVEST_FLOOR);

    final Objective objective;
    final Role listener;

    Claim(Objective objective, Role listener) {
      this.objective = objective;
      this.listener = listener;
    }
  }

  /** A row is close if the search came within 1% of its bound, or if 20% more was refuted. */
  private static final class Tally {
    int rows;
    int close;

    @Override
    public String toString() {
      return close + " close of " + rows;
    }
  }

  @Test
  void noDesignBreaksAProof() {
    for (int seed = FIRST; seed < FIRST + ROWS; seed++) {
      new Trial(seed).run();
      if ((seed + 1 - FIRST) % 5000 == 0) {
        System.out.println((seed + 1 - FIRST) + " rows: " + tallies + ", broken: " + broken);
      }
    }
    assertThat(broken).isEmpty();
    // A search that stays far from a kind of proof would pass whatever that proof said.
    assertThat(tallies.keySet()).containsExactly(Claim.values());
    tallies.forEach(
        (claim, tally) -> assertThat(tally.close).as("%s", claim).isGreaterThan(tally.rows / 100));
  }

  private final class Trial {
    private final int seed;
    private final Random random;
    private final Claim claim;
    private final TinyRow row;
    private final Signals signals;
    private final double[] budgets;
    private final double[] weights;
    private final TinyModel model;

    Trial(int seed) {
      this.seed = seed;
      random = TestChannels.random(seed);
      claim = Claim.TURNS.get(seed % Claim.TURNS.size());
      boolean overheard = claim.listener == Role.USER && random.nextInt(8) == 0;
      row = TinyRow.draw(random, overheard ? Role.EAVESDROPPER : claim.listener);
      signals = row.signals();
      double level = 2 * TinyRow.spread(random, 2);
      budgets = random.doubles(signals.uplink() ? signals.users() : 1, level / 4, level).toArray();
      weights = random.doubles(signals.users(), random.nextBoolean() ? 0.05 : 0.99, 1).toArray();
      if (claim == Claim.SUM_RATE && weights.length > 1 && seed % 4 == 0) {
        weights[seed / 4 % weights.length] = 0;
      }
      model = new TinyModel(row, budgets, random);
    }

    void run() {
      double[] x = random.doubles(model.size(), -1, 1).toArray();
      Climb.from(x, point -> Math.log(merit(model.set(point))), STEPS);
      model.rounds = true;
      Climb.from(x, point -> Math.log(merit(model.set(point))), STEPS / 4);
      model.set(x);
      Aim aim = budgeted(Aim.of(claim.objective)).withConsumption(CONSUMPTION);
      switch (claim) {
        case POWER -> checkPower(aim);
        case FLOORS -> checkFloors(scale -> aim.withRateFloors(floors(scale)));
        case HARVEST_FLOOR -> checkFloors(scale -> aim.withHarvestFloor(scale * model.harvested()));
        case SUM_RATE -> checkBound(aim.withWeights(byReceiver(k -> weights[k])), merit(model));
        case MIN_RATE -> checkBound(aim, least(k -> model.rates[k]));
        case SECRECY_MIN -> checkBound(aim, least(this::secrecy));
        default -> checkBound(aim, merit(model));
      }
    }

    /** The objective, or a smooth stand-in whose best designs are not dominated. */
    private double merit(TinyModel at) {
      return switch (claim) {
        case POWER, FLOORS -> Math.exp(sum(k -> weights[k] * Math.log(at.rates[k] + 1e-6)));
        case SUM_RATE -> sum(k -> weights[k] * at.rates[k]);
        case MIN_RATE -> softLeast(k -> at.rates[k]);
        case EFFICIENCY ->
            sum(k -> at.rates[k]) / (2 * at.watts() + 0.3 + 0.05 * row.channel().elements());
        case SECRECY_SUM -> sum(this::secrecy);
        case SECRECY_MIN -> softLeast(this::secrecy);
        case HARVEST, HARVEST_FLOOR -> at.harvested();
      };
    }

    /** The design's own SINRs become the targets. */
    private void checkPower(Aim limited) {
      double[] sinr = byReceiver(k -> Math.min(Math.pow(2, model.rates[k]) - 1, Demand.MAX_SINR));
      if (Arrays.stream(sinr).allMatch(target -> target >= Demand.MIN_SINR)) {
        Aim aim = random.nextInt(4) == 0 ? limited : Aim.of(Objective.POWER);
        checkBound(aim.withTargets(sinr), model.watts());
      }
    }

    private void checkBound(Aim aim, double reached) {
      Problem problem = problem(aim);
      Optional<Result> solved = closedForms.solve(problem);
      Optional<String> refuted =
          solved.isEmpty()
              ? proofs.plainInfeasibility(problem)
              : solved.filter(it -> it.status() == Status.INFEASIBLE).map(Result::message);
      refuted.ifPresent(reason -> broken.add("seed " + seed + ": " + reason));
      OptionalDouble bound = solved.map(Result::bound).orElseGet(() -> proofs.bound(problem));
      // The solver's own design, which the evaluator has checked, is a second witness.
      double own =
          solved
              .flatMap(Result::evaluation)
              .map(it -> it.objectiveValue().orElseThrow())
              .orElse(reached);
      if (bound.isPresent() && reached > 1e-6) {
        double sign = aim.maximizes() ? 1 : -1;
        double room = sign * Math.log(bound.getAsDouble() / reached);
        if (!(room > -1e-8 && sign * Math.log(bound.getAsDouble() / own) > -1e-6)) {
          broken.add(
              "seed " + seed + ": " + claim + " " + reached + " or " + own + " passes " + bound);
        }
        count(room < 0.01);
      }
    }

    private void checkFloors(DoubleFunction<Aim> scaled) {
      proofs
          .infeasibility(problem(scaled.apply(1)))
          .ifPresent(reason -> broken.add("seed " + seed + ": " + reason));
      // Only some rows pay for showing that floors are ever refuted.
      count(seed % 3 == 0 && proofs.plainInfeasibility(problem(scaled.apply(1.2))).isPresent());
    }

    /** One user in four has none. */
    private double[] floors(double scale) {
      return byReceiver(k -> (seed / 3 + k) % 4 == 0 ? 0 : scale * model.rates[k]);
    }

    private Problem problem(Aim aim) {
      Demand demand = Demand.of(signals, aim);
      if (!row.fixed()) {
        return new Problem(row.channel(), demand, row.surface());
      }
      Surface any = Surface.of(row.surface().scheme() == Scheme.TS ? Scheme.TS : Scheme.ES);
      Design given = Design.simultaneous(model.coefficients(), new ZMatrixRMaj(0, 0));
      return new Problem(row.channel(), demand, any, given, false);
    }

    private Aim budgeted(Aim aim) {
      return signals.uplink() ? aim.withUserBudgets(budgets) : aim.withBudget(budgets[0]);
    }

    private void count(boolean close) {
      Tally tally = tallies.computeIfAbsent(claim, unused -> new Tally());
      tally.rows++;
      tally.close += close ? 1 : 0;
    }

    private double secrecy(int user) {
      return Math.max(0, model.rates[user] - model.leak(user));
    }

    private double[] byReceiver(IntToDoubleFunction byUser) {
      double[] values = TestChannels.filled(signals.receivers(), 1);
      for (int k = 0; k < signals.users(); k++) {
        values[signals.receiverOf(k)] = byUser.applyAsDouble(k);
      }
      return values;
    }

    private double sum(IntToDoubleFunction byUser) {
      double sum = 0;
      for (int k = 0; k < signals.users(); k++) {
        sum += byUser.applyAsDouble(k);
      }
      return sum;
    }

    private double least(IntToDoubleFunction byUser) {
      return IntStream.range(0, signals.users()).mapToDouble(byUser).min().orElseThrow();
    }

    private double softLeast(IntToDoubleFunction byUser) {
      return Math.pow(sum(k -> Math.pow(byUser.applyAsDouble(k) + 1e-6, -30)), -1.0 / 30);
    }
  }
}
