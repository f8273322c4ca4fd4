package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.decibels;
import static dev.starris.jobs.study.value.Numbers.ratio;
import static dev.starris.jobs.study.value.Numbers.real;
import static dev.starris.jobs.study.value.Words.flag;
import static dev.starris.jobs.study.value.Words.oneOf;

import dev.starris.datasets.fading.Link;
import dev.starris.datasets.fading.Scene;
import dev.starris.datasets.fading.SurfaceGrid;
import dev.starris.jobs.study.value.ValueType;
import java.util.List;
import java.util.Optional;

/** How each hop of the generated channels attenuates and fades. */
final class FadingKeys {
  private static final ValueType<Double> EXPONENT = real(0, 10);
  private static final ValueType<Double> RICIAN =
      decibels(-100, 100)
          .or("rayleigh", Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY)
          .or("line-of-sight", Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  static final Key<Double> REFERENCE_GAIN =
      Key.axis("path-loss.reference-gain", "reference_gain_db", decibels(-200, 0), "-30 dB")
          .when(RunKeys::generated);
  static final Key<Double> SURFACE_EXPONENT =
      Key.axis("path-loss.exponent.to-surface", "exponent_to_surface", EXPONENT, "2.2")
          .when(RunKeys::generated);
  static final Key<Double> USER_EXPONENT =
      Key.axis("path-loss.exponent.to-users", "exponent_to_users", EXPONENT, "2.2")
          .when(RunKeys::generated);
  static final Key<Double> SURFACE_RICIAN =
      Key.axis("rician-factor.to-surface", "rician_to_surface_db", RICIAN, "3 dB")
          .when(RunKeys::generated);
  static final Key<Double> USER_RICIAN =
      Key.axis("rician-factor.to-users", "rician_to_users_db", RICIAN, "3 dB")
          .when(RunKeys::generated);
  static final Key<SurfaceGrid.Correlation> CORRELATION =
      Key.axis("fading.correlation", "correlation", oneOf(SurfaceGrid.Correlation.class), "none")
          .when(RunKeys::generated);
  static final Key<Boolean> DIRECT_LINKS =
      Key.axis("direct-links.enabled", "direct_links", flag(), "false").when(RunKeys::generated);
  static final Key<Double> DIRECT_EXPONENT =
      Key.axis("direct-links.exponent", "direct_exponent", EXPONENT, "3.5")
          .when(FadingKeys::directLinks);
  static final Key<Double> DIRECT_LOSS =
      Key.axis("direct-links.extra-loss", "direct_extra_loss_db", decibels(0, 200), "0 dB")
          .when(FadingKeys::directLinks);
  static final Key<Double> DIRECT_RICIAN =
      Key.axis("direct-links.rician-factor", "direct_rician_db", RICIAN, "rayleigh")
          .when(FadingKeys::directLinks);

  static final List<Key<?>> ALL =
      List.of(
          REFERENCE_GAIN,
          SURFACE_EXPONENT,
          USER_EXPONENT,
          SURFACE_RICIAN,
          USER_RICIAN,
          CORRELATION,
          DIRECT_LINKS,
          DIRECT_EXPONENT,
          DIRECT_LOSS,
          DIRECT_RICIAN);

  private FadingKeys() {}

  static Scene scene(Values point) {
    double gain = point.get(REFERENCE_GAIN);
    Link direct =
        link(gain - point.get(DIRECT_LOSS), point.get(DIRECT_EXPONENT), point.get(DIRECT_RICIAN));
    return new Scene(
        GeometryKeys.shape(point),
        GeometryKeys.baseStation(point),
        GeometryKeys.surface(point),
        new SurfaceGrid(
            point.get(GeometryKeys.COLUMNS),
            point.get(GeometryKeys.SPACING),
            point.get(CORRELATION)),
        GeometryKeys.userAreas(point),
        link(gain, point.get(SURFACE_EXPONENT), point.get(SURFACE_RICIAN)),
        link(gain, point.get(USER_EXPONENT), point.get(USER_RICIAN)),
        directLinks(point) ? Optional.of(direct) : Optional.empty());
  }

  private static boolean directLinks(Values point) {
    return point.get(DIRECT_LINKS);
  }

  private static Link link(double gainDb, double exponent, double ricianDb) {
    return new Link(ratio(gainDb), exponent, ratio(ricianDb));
  }
}
