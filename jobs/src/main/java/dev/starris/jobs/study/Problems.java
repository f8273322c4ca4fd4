package dev.starris.jobs.study;

import dev.starris.SolverSettings;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.fading.Link;
import dev.starris.datasets.fading.Position;
import dev.starris.datasets.fading.Scene;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.model.Demand;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns a point's values into what the solver takes. Points with equal demands or settings get the
 * very same objects, because a solver recognises shared work by identity.
 */
final class Problems {
  private final Map<List<?>, Demand> demands = new HashMap<>();
  private final Map<List<?>, SolverSettings> settings = new HashMap<>();

  static ChannelShape shape(Values point) {
    return new ChannelShape(
        point.get(Keys.ELEMENTS),
        point.get(Keys.ANTENNAS),
        point.get(Keys.T_USERS),
        point.get(Keys.R_USERS));
  }

  static Scene scene(Values point) {
    double gain = point.get(Keys.REFERENCE_GAIN);
    Link direct =
        link(
            gain - point.get(Keys.DIRECT_LOSS),
            point.get(Keys.DIRECT_EXPONENT),
            point.get(Keys.DIRECT_RICIAN));
    return new Scene(
        shape(point),
        new Position(point.get(Keys.BASE_X), point.get(Keys.BASE_Y), point.get(Keys.BASE_Z)),
        new Position(
            point.get(Keys.SURFACE_X), point.get(Keys.SURFACE_Y), point.get(Keys.SURFACE_Z)),
        forEachUser(point, Keys.USER_DISTANCES, point.get(Keys.DISTANCE_OF_USERS)),
        link(gain, point.get(Keys.SURFACE_EXPONENT), point.get(Keys.SURFACE_RICIAN)),
        link(gain, point.get(Keys.USER_EXPONENT), point.get(Keys.USER_RICIAN)),
        point.get(Keys.DIRECT_LINKS) ? Optional.of(direct) : Optional.empty());
  }

  static Surface surface(Values point) {
    Surface surface =
        Surface.of(point.get(Keys.SCHEMES))
            .withPhases(point.get(Keys.PHASES))
            .withEfficiency(point.get(Keys.EFFICIENCY));
    int bits = point.get(Keys.PHASE_BITS);
    return bits == Keys.CONTINUOUS ? surface : surface.withPhaseBits(bits);
  }

  Demand demand(Values point) {
    Traffic traffic = point.get(Keys.TRAFFIC);
    double target = point.get(traffic == Traffic.UNICAST ? Keys.UNICAST_SINR : Keys.MULTICAST_SINR);
    List<Double> offsets = forEachUser(point, Keys.SINR_OFFSETS, 0);
    List<Double> noises = forEachUser(point, Keys.USER_NOISES, point.get(Keys.NOISE));
    return demands.computeIfAbsent(
        List.of(traffic, target, offsets, noises),
        unused ->
            Demand.perUser(
                traffic,
                offsets.stream().mapToDouble(offset -> Numbers.ratio(target + offset)).toArray(),
                noises.stream().mapToDouble(dbm -> Numbers.ratio(dbm - 30)).toArray()));
  }

  SolverSettings settings(Values point) {
    List<Key<?>> keys = Keys.all();
    List<Key<?>> solverKeys = keys.subList(keys.indexOf(Keys.METHOD), keys.indexOf(Keys.SCHEMES));
    return settings.computeIfAbsent(
        solverKeys.stream().map(point::all).toList(),
        unused ->
            SolverSettings.defaults()
                .withMethod(point.get(Keys.METHOD))
                .withRefine(point.get(Keys.REFINE))
                .withCertify(point.get(Keys.CERTIFY))
                .withEffort(point.get(Keys.EFFORT))
                .withNodeBudget(point.get(Keys.NODE_BUDGET))
                .withRankPenalty(point.get(Keys.RANK_PENALTY), point.get(Keys.RANK_GROWTH))
                .withBinaryPenalty(point.get(Keys.BINARY_PENALTY), point.get(Keys.BINARY_GROWTH))
                .withInnerTolerance(point.get(Keys.INNER_TOLERANCE))
                .withViolationTolerance(point.get(Keys.VIOLATION_TOLERANCE))
                .withMaxInnerIterations(point.get(Keys.MAX_INNER))
                .withMaxOuterIterations(point.get(Keys.MAX_OUTER))
                .withRandomizations(point.get(Keys.RANDOMIZATIONS)));
  }

  private static Link link(double gainDb, double exponent, double ricianDb) {
    return new Link(Numbers.ratio(gainDb), exponent, Numbers.ratio(ricianDb));
  }

  private static List<Double> forEachUser(Values point, Key<Double> key, double otherwise) {
    int users = shape(point).users();
    List<Double> given = point.all(key);
    if (!given.isEmpty() && given.size() != users) {
      throw new IllegalArgumentException(
          key.name()
              + " needs a value for each of the "
              + users
              + " users, T users first, but has "
              + given.size());
    }
    return given.isEmpty() ? Collections.nCopies(users, otherwise) : given;
  }
}
