package dev.starris.internal.problem;

import dev.starris.model.Aim;
import dev.starris.model.Beams;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * A way in which a problem departs from the plainest one: the least power of unicast under SDMA, in
 * the downlink to users with one antenna, through one passive and diagonal surface. A new model
 * adds a trait, and no {@link Scope} covers it until someone says so.
 */
public enum Trait {
  SUM_RATE("the sum rate"),
  MIN_RATE("the least rate"),
  OTHER_OBJECTIVE("this objective"),
  CONSTRAINTS("floors, constraints or unknowns"),
  MULTICAST("multicast"),
  /** With two users or one antenna, where the best beams are known. */
  NOMA("NOMA"),
  CROWDED_NOMA("NOMA"),
  RSMA("RSMA"),
  OMA("OMA"),
  UPLINK("the uplink"),
  LISTENERS("eavesdroppers or harvesters"),
  USER_ANTENNAS("users with several antennas"),
  FIXED_BEAMS("zero-forcing or matched beams"),
  ACTIVE("an active surface"),
  GROUPS("a beyond-diagonal surface"),
  FIXED_SPLIT("a fixed energy split"),
  SEVERAL_SURFACES("several surfaces");

  /** For a message. */
  public final String words;

  Trait(String words) {
    this.words = words;
  }

  /** Those that are known before there is a channel. */
  public static Set<Trait> of(Demand demand, Surface surface, int antennas) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Signals signals = demand.signals();
    switch (demand.objective()) {
      case POWER -> {}
      case SUM_RATE -> traits.add(SUM_RATE);
      case MIN_RATE -> traits.add(MIN_RATE);
      default -> traits.add(OTHER_OBJECTIVE);
    }
    if (surface.scheme() != Scheme.TS) {
      ofAccess(demand, antennas).ifPresent(traits::add);
    }
    add(traits, CONSTRAINTS, isConstrained(demand));
    add(traits, MULTICAST, signals.traffic() == Traffic.MULTICAST);
    add(traits, UPLINK, signals.uplink());
    add(traits, LISTENERS, signals.users() < signals.receivers());
    add(traits, USER_ANTENNAS, signals.userAntennas() > 1);
    add(traits, FIXED_BEAMS, signals.beams() != Beams.OPTIMISED);
    add(traits, ACTIVE, surface.amplifier().isPresent());
    add(traits, GROUPS, surface.groupSize() > 1);
    add(traits, FIXED_SPLIT, surface.split().isPresent());
    return traits;
  }

  private static Optional<Trait> ofAccess(Demand demand, int antennas) {
    return switch (demand.access()) {
      case SDMA -> Optional.empty();
      case NOMA -> Optional.of(demand.users() > 2 && antennas > 1 ? CROWDED_NOMA : NOMA);
      case RSMA -> Optional.of(RSMA);
      case OMA -> Optional.of(OMA);
    };
  }

  /** Beyond the targets of the least power, and the budget of any other objective. */
  private static boolean isConstrained(Demand demand) {
    Aim aim = demand.aim();
    boolean ofPower = demand.objective() == Objective.POWER;
    boolean constrained =
        !aim.constraints().isEmpty() || !aim.unknowns().isEmpty() || aim.harvestFloorWatts() > 0;
    for (int k = 0; k < demand.users(); k++) {
      constrained |=
          ofPower
              ? Double.isFinite(Math.min(aim.budgetWatts(), aim.userBudgetWatts(k)))
              : demand.sinr(k) > 0;
    }
    return constrained;
  }

  private static void add(Set<Trait> traits, Trait trait, boolean holds) {
    if (holds) {
      traits.add(trait);
    }
  }
}
