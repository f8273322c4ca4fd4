package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.internal.problem.Problem;
import dev.starris.model.Access;
import dev.starris.model.Aim;
import dev.starris.model.Amplifier;
import dev.starris.model.Beams;
import dev.starris.model.Channel;
import dev.starris.model.Consumption;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Phases;
import dev.starris.model.Role;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import dev.starris.model.Unknown;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** A small seeded problem made of any parts of the model. */
public final class RandomModel {
  /** What a problem may have beyond the plainest one. */
  public enum Part {
    MULTICAST,
    NOMA,
    RSMA,
    OMA,
    UPLINK,
    USER_ANTENNAS,
    ZERO_FORCING,
    MATCHED,
    POWER,
    MIN_RATE,
    EFFICIENCY,
    SECRECY,
    HARVEST,
    FORMULA,
    FLOORS,
    ANTENNA_LIMITS,
    MS,
    TS,
    UES,
    CONVENTIONAL,
    FIXED_SPLIT,
    REFLECT_ONLY,
    COUPLED,
    QUANTISED,
    ACTIVE,
    GROUPS,
    SEVERAL_SURFACES,
    ONE_SIDE
  }

  private final Random random;
  private final Set<Part> parts;
  private final int receivers;

  private RandomModel(long seed, Set<Part> parts) {
    random = TestChannels.random(seed);
    this.parts = parts;
    receivers = has(Part.SECRECY) || has(Part.HARVEST) ? 4 : 3;
  }

  /** Empty if the parts are refused together. Where two exclude each other, the later counts. */
  public static Optional<Problem> of(long seed, Collection<Part> parts) {
    RandomModel model = new RandomModel(seed, Set.copyOf(parts));
    Channel channel = model.channel();
    try {
      Demand demand = Demand.of(model.signals(), model.aim());
      Surface surface = model.surface();
      SolverSettings.defaults()
          .withMethod(Method.DIRECT)
          .requireSupported(surface, demand, channel.elements(), channel.antennas());
      return Optional.of(new Problem(channel, demand, surface));
    } catch (IllegalArgumentException refused) {
      assertThat(refused).hasMessageContaining(":");
      return Optional.empty();
    }
  }

  /** Each pair of parts, and each part alone. */
  public static Stream<List<Part>> pairs() {
    return Stream.of(Part.values())
        .flatMap(
            first ->
                Stream.of(Part.values())
                    .filter(it -> it.compareTo(first) >= 0)
                    .map(second -> List.of(first, second)));
  }

  private Channel channel() {
    int each = has(Part.USER_ANTENNAS) ? 2 : 1;
    int transmitted = has(Part.ONE_SIDE) ? 0 : receivers - 2;
    Channel channel =
        TestChannels.withDirectLinks(
            random,
            TestChannels.rayleigh(
                random, 5, 3, each * transmitted, each * (receivers - transmitted)));
    boolean[][] sides = new boolean[2][channel.users()];
    for (int row = 0; row < channel.users(); row++) {
      sides[0][row] = row < channel.transmissionUsers();
      sides[1][row] = row / each % 2 == 1;
    }
    return has(Part.SEVERAL_SURFACES) ? channel.withSurfaces(new int[] {3, 2}, sides) : channel;
  }

  private Signals signals() {
    double[] noise =
        has(Part.UPLINK)
            ? TestChannels.filled(receivers, 2)
            : random.doubles(receivers, 0.5, 2).toArray();
    Signals signals =
        Signals.of(has(Part.MULTICAST) ? Traffic.MULTICAST : Traffic.UNICAST, noise)
            .withUserAntennas(has(Part.USER_ANTENNAS) ? 2 : 1)
            .withBeams(
                has(Part.MATCHED)
                    ? Beams.MATCHED
                    : has(Part.ZERO_FORCING) ? Beams.ZERO_FORCING : Beams.OPTIMISED);
    for (Access access : List.of(Access.NOMA, Access.RSMA, Access.OMA)) {
      signals = has(Part.valueOf(access.name())) ? signals.withAccess(access) : signals;
    }
    if (receivers > 3) {
      Role first = has(Part.SECRECY) ? Role.EAVESDROPPER : Role.HARVESTER;
      signals =
          signals.withRoles(
              List.of(first, Role.USER, Role.USER, has(Part.HARVEST) ? Role.HARVESTER : first));
    }
    return has(Part.UPLINK) ? signals.withUplink() : signals;
  }

  private Aim aim() {
    Aim aim = Aim.of(Objective.SUM_RATE).withWeights(random.doubles(receivers, 0.5, 2).toArray());
    aim = has(Part.MIN_RATE) ? Aim.of(Objective.MIN_RATE) : aim;
    aim =
        has(Part.EFFICIENCY)
            ? Aim.of(Objective.ENERGY_EFFICIENCY).withConsumption(new Consumption(0.5, 0.2, 0.01))
            : aim;
    aim = has(Part.SECRECY) ? Aim.of(Objective.SECRECY_SUM_RATE) : aim;
    aim = has(Part.HARVEST) ? Aim.of(Objective.HARVESTED_POWER) : aim;
    if (has(Part.FORMULA)) {
      aim =
          Aim.maximize("sum(log(rate * x)) - sqrt(power) - max(x)^c + exp(-mean(sinr))")
              .withConstant("c", 1.5)
              .withUnknown(new Unknown("x", 0.5, 3, true))
              .subjectTo("x - rate <= 2");
    }
    if (has(Part.POWER)) {
      aim = Aim.of(Objective.POWER).withTargets(random.doubles(receivers, 0.2, 1).toArray());
    } else {
      aim =
          has(Part.UPLINK)
              ? aim.withUserBudgets(random.doubles(receivers, 0.5, 2).toArray())
              : aim.withBudget(3);
      aim =
          has(Part.FLOORS)
              ? aim.withRateFloors(random.doubles(receivers, 0.1, 0.5).toArray())
              : aim;
    }
    return has(Part.ANTENNA_LIMITS) ? aim.subjectTo("antenna_power <= 0.4 * power") : aim;
  }

  private Surface surface() {
    Surface surface = Surface.of(Scheme.ES);
    for (Scheme scheme : List.of(Scheme.MS, Scheme.TS, Scheme.UES, Scheme.CONVENTIONAL)) {
      surface = has(Part.valueOf(scheme.name())) ? Surface.of(scheme) : surface;
    }
    surface = has(Part.FIXED_SPLIT) ? Surface.of(Scheme.UES).withSplit(0.3) : surface;
    surface = has(Part.REFLECT_ONLY) ? Surface.of(Scheme.UES).withSplit(0) : surface;
    surface = has(Part.COUPLED) ? surface.withPhases(Phases.COUPLED) : surface;
    surface = has(Part.QUANTISED) ? surface.withPhaseBits(2) : surface;
    surface = has(Part.GROUPS) ? surface.withGroupSize(4) : surface;
    return has(Part.ACTIVE)
        ? surface.withAmplifier(new Amplifier(20, 0.3))
        : surface.withEfficiency(0.8);
  }

  private boolean has(Part part) {
    return parts.contains(part);
  }
}
