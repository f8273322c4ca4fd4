package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.decibels;
import static dev.starris.jobs.study.value.Words.flag;
import static dev.starris.jobs.study.value.Words.oneOf;

import dev.starris.datasets.fading.Scene;
import dev.starris.datasets.fading.SurfaceGrid;
import dev.starris.datasets.fading.Waves;
import dev.starris.jobs.study.value.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How each hop of the generated channels attenuates and fades. */
final class FadingKeys {
  static final Key<Boolean> DIRECT_LINKS =
      Key.axis("direct-links.enabled", "direct_links", flag(), "false").when(RunKeys::generated);
  static final LinkKeys TO_SURFACE = LinkKeys.ofHop("to-surface");
  static final LinkKeys TO_USERS = LinkKeys.ofHop("to-users");
  static final LinkKeys DIRECT = LinkKeys.ofDirectLinks(FadingKeys::directLinks);

  static final Key<Double> REFERENCE_GAIN =
      Key.axis("path-loss.reference-gain", "reference_gain_db", decibels(-200, 0), "-30 dB")
          .when(FadingKeys::sharesGain);
  static final Key<Double> DIRECT_LOSS =
      Key.axis("direct-links.extra-loss", "direct_extra_loss_db", decibels(0, 200), "0 dB")
          .when(FadingKeys::directLinks);
  static final Key<SurfaceGrid.Correlation> CORRELATION =
      Key.axis("fading.correlation", "correlation", oneOf(SurfaceGrid.Correlation.class), "none")
          .when(RunKeys::generated);
  static final Key<Waves.Front> FRONT =
      Key.axis("fading.line-of-sight", "line_of_sight", oneOf(Waves.Front.class), "plane")
          .when(RunKeys::generated);
  private static final Key<Double> CARRIER =
      Key.axis("carrier-frequency", "carrier_ghz", Numbers.gigahertz(0.001, 10_000), "3.5 GHz")
          .when(FadingKeys::needsCarrier);

  /** Stored studies number their points in this order, so the older keys keep their places. */
  static final List<Key<?>> ALL =
      List.of(
          TO_SURFACE.law(),
          TO_USERS.law(),
          TO_SURFACE.gain(),
          TO_USERS.gain(),
          REFERENCE_GAIN,
          TO_SURFACE.exponent(),
          TO_USERS.exponent(),
          TO_SURFACE.rician(),
          TO_USERS.rician(),
          CORRELATION,
          DIRECT_LINKS,
          DIRECT.law(),
          DIRECT.gain(),
          DIRECT.exponent(),
          DIRECT_LOSS,
          DIRECT.rician(),
          FRONT,
          CARRIER);

  private FadingKeys() {}

  static Scene scene(Values point) {
    double gain = point.get(REFERENCE_GAIN);
    return new Scene(
        GeometryKeys.shape(point),
        GeometryKeys.baseStation(point),
        SeveralSurfaces.places(point),
        new SurfaceGrid(
            point.get(GeometryKeys.COLUMNS),
            point.get(GeometryKeys.SPACING),
            point.get(CORRELATION)),
        GeometryKeys.userAreas(point),
        point.get(GeometryKeys.USER_ANTENNAS),
        TO_SURFACE.link(point, gain, 0),
        TO_USERS.link(point, gain, 0),
        directLinks(point)
            ? Optional.of(DIRECT.link(point, gain, point.get(DIRECT_LOSS)))
            : Optional.empty(),
        new Waves(point.get(FRONT), point.get(CARRIER) * 1e9));
  }

  private static boolean directLinks(Values point) {
    return point.get(DIRECT_LINKS);
  }

  /** The direct links' keys come later, and may still be lists: any value that shares it counts. */
  private static boolean sharesGain(Values point) {
    boolean directMay = point.all(DIRECT_LINKS).contains(true) && DIRECT.mayShareGain(point);
    return RunKeys.generated(point)
        && (TO_SURFACE.mayShareGain(point) || TO_USERS.mayShareGain(point) || directMay);
  }

  private static boolean needsCarrier(Values point) {
    return point.get(FRONT) == Waves.Front.SPHERICAL
        || Stream.of(TO_SURFACE, TO_USERS, DIRECT).anyMatch(link -> link.isUrban(point));
  }
}
