package dev.starris.model;

import dev.starris.internal.formula.Quantity;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a design of the right form achieves: the values that formulas read. */
final class Quantities {
  final Reception reception;
  private final Channel channel;
  private final Demand demand;
  private final Design design;

  /** Under RSMA, the rate that the common stream can carry. */
  final double commonLimit;

  /** The design's shares of it, scaled down together if it carries less. */
  private final double[] commonRates;

  final double[] rates;

  Quantities(Channel channel, Demand demand, Design design, double amplifierNoise) {
    this.channel = channel;
    this.demand = demand;
    this.design = design;
    reception = new Reception(channel, demand.signals(), design, amplifierNoise);
    Rates downlink = new Rates(reception, design);
    rates =
        demand.signals().uplink()
            ? new UplinkRates(reception, design).all()
            : downlink.ofOwnStreams();
    commonLimit = design.commonRates.length > 0 ? downlink.common() : 0;
    commonRates = Arrays.copyOf(design.commonRates, rates.length);
    double claimed = design.commonRates.length > 0 ? Arrays.stream(commonRates).sum() : 0;
    for (int k = 0; k < design.commonRates.length; k++) {
      commonRates[k] *= claimed > commonLimit ? commonLimit / claimed : 1;
      rates[k] += commonRates[k];
    }
  }

  DoubleStream of(Quantity quantity) {
    Signals signals = demand.signals();
    IntStream users = IntStream.range(0, demand.users());
    return switch (quantity) {
      case RATE -> Arrays.stream(rates);
      case SINR -> Arrays.stream(rates).map(rate -> StrictMath.expm1(rate * StrictMath.log(2)));
      case BEAM_POWER -> users.mapToDouble(this::beamPower);
      case LEAK -> users.mapToDouble(new Rates(reception, design)::leak);
      case ANTENNA_POWER -> IntStream.range(0, channel.antennas()).mapToDouble(this::antennaPower);
      case RECEIVED ->
          IntStream.range(0, signals.receivers())
              .filter(receiver -> signals.role(receiver) != Role.USER)
              .mapToDouble(reception::watts);
      case POWER -> DoubleStream.of(design.powerWatts());
      case ELEMENTS -> DoubleStream.of(channel.elements());
      case ANTENNAS -> DoubleStream.of(channel.antennas());
      case WEIGHT -> users.mapToDouble(demand::weight);
      case COMMON_RATE -> Arrays.stream(commonRates);
      case HARVESTED ->
          Arrays.stream(signals.receivers(Role.HARVESTER)).mapToDouble(reception::watts);
      case CONSUMED -> DoubleStream.of(consumed(demand.aim().consumption()));
    };
  }

  /** A constant's value, or those of an unknown. */
  DoubleStream own(String name) {
    Double constant = demand.aim().constants().get(name);
    return constant != null
        ? DoubleStream.of(constant)
        : Arrays.stream(Objects.requireNonNull(design.unknowns.get(name)));
  }

  private double beamPower(int user) {
    if (demand.signals().uplink()) {
      return design.userPowers[user];
    }
    int[] beams = reception.beamsOf(user);
    return Reception.energy(design.beamformers, beams[0], beams[0] + beams.length);
  }

  private double antennaPower(int antenna) {
    return IntStream.range(0, design.beamformers.numRows)
        .mapToDouble(beam -> Reception.square(design.beamformers, beam, antenna))
        .sum();
  }

  private double consumed(Consumption consumption) {
    return design.powerWatts() / consumption.amplifierEfficiency()
        + consumption.fixedWatts()
        + channel.elements() * consumption.perElementWatts();
  }
}
