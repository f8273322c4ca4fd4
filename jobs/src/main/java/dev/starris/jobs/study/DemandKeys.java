package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.power;
import static dev.starris.jobs.study.value.Words.oneOf;

import dev.starris.model.Access;
import dev.starris.model.Beams;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Traffic;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Who sends what to whom. With the {@link AimKeys}, that makes a point's demand. */
final class DemandKeys {
  /** Which way the streams go. */
  enum Link {
    DOWNLINK,
    UPLINK
  }

  static final Key<Link> LINK = Key.axis("link", "link", oneOf(Link.class), "downlink");
  static final Key<Traffic> TRAFFIC =
      Key.axis("traffic", "traffic", oneOf(Traffic.class), "unicast", "multicast");
  static final Key<dev.starris.model.Role> ROLES =
      Key.list("per-user.role", oneOf(dev.starris.model.Role.class));
  static final Key<Double> OWN_NOISES = Key.list("per-user.noise", power());
  static final Key<Double> NOISE =
      Key.axis("noise", "noise_dbm", power(), "-90 dBm")
          .when(values -> values.isDefault(OWN_NOISES));
  static final Key<Access> ACCESS =
      Key.axis("access", "access", oneOf(Access.class), "sdma")
          .when(
              point ->
                  point.get(TRAFFIC) == Traffic.UNICAST
                      && point.get(SurfaceKeys.SCHEMES).rule() != Scheme.TS);
  static final Key<Beams> BEAMS = Key.axis("beams", "beams", oneOf(Beams.class), "optimised");

  static final List<Key<?>> ALL =
      Stream.of(
              FormulaKeys.ALL,
              List.<Key<?>>of(LINK, TRAFFIC, ROLES),
              AimKeys.ALL,
              List.<Key<?>>of(OWN_NOISES, NOISE, ACCESS, BEAMS))
          .flatMap(List::stream)
          .toList();

  private DemandKeys() {}

  static double leastNoiseDbm(Values study) {
    return Collections.min(study.all(noiseKey(study)));
  }

  static Key<Double> noiseKey(Values study) {
    return study.isDefault(OWN_NOISES) ? NOISE : OWN_NOISES;
  }

  static boolean uplink(Values point) {
    return point.get(LINK) == Link.UPLINK;
  }

  static Demand demand(Values point) {
    return Demand.of(signals(point), AimKeys.aim(point));
  }

  private static Signals signals(Values point) {
    double[] noises =
        GeometryKeys.forEachUser(point, OWN_NOISES, point.get(NOISE)).stream()
            .mapToDouble(AimKeys::watts)
            .toArray();
    Signals signals =
        Signals.of(point.get(TRAFFIC), noises)
            .withAccess(point.get(ACCESS))
            .withBeams(point.get(BEAMS))
            .withUserAntennas(point.get(GeometryKeys.USER_ANTENNAS))
            .withRoles(Receivers.roles(point));
    return uplink(point) ? signals.withUplink() : signals;
  }
}
