package dev.starris.model;

import dev.starris.internal.formula.Axis;
import dev.starris.internal.formula.Comparison;
import dev.starris.internal.formula.Expression;
import dev.starris.internal.formula.Parser;
import dev.starris.internal.formula.Quantity;
import dev.starris.internal.formula.Vocabulary;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An aim's formulas, parsed and checked against the names that its signals give a meaning. */
record Formulas(Expression objective, Map<String, List<Comparison>> constraints) {
  /** For a base station with so many antennas. */
  static Formulas of(Signals signals, Aim aim, int antennas) {
    Map<String, Axis> own = new HashMap<>();
    aim.constants().keySet().forEach(name -> own.put(name, Axis.SINGLE));
    aim.unknowns().forEach(it -> own.put(it.name(), it.perUser() ? Axis.USER : Axis.SINGLE));
    Map<Axis, Integer> lengths =
        Map.of(
            Axis.USER,
            signals.users(),
            Axis.ANTENNA,
            antennas,
            Axis.LISTENER,
            signals.receivers() - signals.users(),
            Axis.HARVESTER,
            signals.receivers(Role.HARVESTER).length);
    Map<Quantity, String> absent = absent(signals);
    Vocabulary all = new Vocabulary(own, lengths, absent);
    boolean builtIn = aim.objective() != Objective.FORMULA;
    Expression objective =
        Parser.objective(aim.formula(), builtIn ? new Vocabulary(Map.of(), lengths, absent) : all);
    Map<String, List<Comparison>> constraints = new LinkedHashMap<>();
    aim.constraints().forEach(text -> constraints.put(text, Parser.constraint(text, all)));
    return new Formulas(objective, constraints);
  }

  private static Map<Quantity, String> absent(Signals signals) {
    Map<Quantity, String> absent = new EnumMap<>(Quantity.class);
    if (signals.receivers(Role.EAVESDROPPER).length == 0) {
      absent.put(Quantity.LEAK, "nothing leaks without an eavesdropper: give a receiver that role");
    }
    if (signals.receivers(Role.HARVESTER).length == 0) {
      absent.put(
          Quantity.HARVESTED,
          "nothing is harvested without a harvester: give a receiver that role");
    }
    if (signals.users() == signals.receivers()) {
      absent.put(
          Quantity.RECEIVED,
          "received is the power at eavesdroppers and harvesters: give a receiver such a role");
    }
    if (signals.uplink()) {
      absent.put(
          Quantity.ANTENNA_POWER, "the base station sends nothing in the uplink: use beam_power");
    }
    if (signals.traffic() == Traffic.MULTICAST) {
      absent.put(Quantity.BEAM_POWER, "under multicast no user has a beam of its own: use power");
    }
    return absent;
  }
}
