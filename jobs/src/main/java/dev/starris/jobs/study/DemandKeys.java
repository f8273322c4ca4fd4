package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.decibels;
import static dev.starris.jobs.study.value.Numbers.power;
import static dev.starris.jobs.study.value.Numbers.ratio;
import static dev.starris.jobs.study.value.Words.oneOf;

import dev.starris.jobs.study.value.ValueType;
import dev.starris.model.Demand;
import dev.starris.model.Traffic;
import java.util.Collections;
import java.util.List;

/** What the users ask for. */
final class DemandKeys {
  private static final ValueType<Double> SINR =
      decibels(10 * Math.log10(Demand.MIN_SINR), 10 * Math.log10(Demand.MAX_SINR));

  static final Key<Traffic> TRAFFIC =
      Key.axis("traffic", "traffic", oneOf(Traffic.class), "unicast", "multicast");
  static final Key<Double> UNICAST_SINR =
      Key.axis("sinr.unicast", "sinr_db", SINR, "0 dB")
          .when(values -> values.get(TRAFFIC) == Traffic.UNICAST);
  static final Key<Double> MULTICAST_SINR =
      Key.axis("sinr.multicast", "sinr_db", SINR, "10 dB")
          .when(values -> values.get(TRAFFIC) == Traffic.MULTICAST);
  static final Key<Double> SINR_OFFSETS = Key.list("per-user.sinr-offset", decibels(-120, 120));
  static final Key<Double> OWN_NOISES = Key.list("per-user.noise", power());
  static final Key<Double> NOISE =
      Key.axis("noise", "noise_dbm", power(), "-90 dBm")
          .when(values -> values.isDefault(OWN_NOISES));

  static final List<Key<?>> ALL =
      List.of(TRAFFIC, UNICAST_SINR, MULTICAST_SINR, SINR_OFFSETS, OWN_NOISES, NOISE);

  private DemandKeys() {}

  static double leastNoiseDbm(Values study) {
    return Collections.min(study.all(study.isDefault(OWN_NOISES) ? NOISE : OWN_NOISES));
  }

  static Demand demand(Values point) {
    Traffic traffic = point.get(TRAFFIC);
    double target = point.get(traffic == Traffic.UNICAST ? UNICAST_SINR : MULTICAST_SINR);
    List<Double> offsets = GeometryKeys.forEachUser(point, SINR_OFFSETS, 0);
    List<Double> noises = GeometryKeys.forEachUser(point, OWN_NOISES, point.get(NOISE));
    return Demand.perUser(
        traffic,
        offsets.stream().mapToDouble(offset -> ratio(target + offset)).toArray(),
        noises.stream().mapToDouble(dbm -> ratio(dbm - 30)).toArray());
  }
}
