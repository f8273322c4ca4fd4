package dev.starris.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.figure.Markup;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.ReportSettings;
import dev.starris.jobs.study.Study;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PanelsTest {
  @Test
  void withoutAnAxisSchemesStandSideBySide() {
    assertThat(described(Study.of("schemes=[ts, es]").points()))
        .containsExactly(
            "Unicast, M = 10, N = 2, SINR = 0 dB | Scheme: ES, TS",
            "Multicast, M = 10, N = 2, SINR = 10 dB | Scheme: ES, TS");
  }

  @Test
  void eachAxisIsPlottedAtEachValueOfTheOthers() {
    Study study = Study.of("surface.elements=[20, 4]", "sinr.unicast=[-5 dB, 2.5 dB]");
    assertThat(described(study.points()))
        .containsExactly(
            "Unicast, N = 2, SINR = −5 dB | Number of elements M: 4, 20",
            "Unicast, N = 2, SINR = 2.5 dB | Number of elements M: 4, 20",
            "Unicast, M = 4, N = 2 | SINR target (dB): −5, 2.5",
            "Unicast, M = 20, N = 2 | SINR target (dB): −5, 2.5",
            "Multicast, N = 2, SINR = 10 dB | Number of elements M: 4, 20");
  }

  @Test
  void aSurfaceThatPassesItsUsersMakesOneCurve() {
    assertThat(
            described(
                unicast(
                    "per-user.position=[[0 m, 52 m, 0 m], [0 m, 47 m, 0 m]]",
                    "surface.position.y=[40 m, 50 m, 60 m]")))
        .singleElement()
        .asString()
        .endsWith("(m): 40, 50, 60");
  }

  @Test
  void wordsAmongNumbersBecomeLevels() {
    List<Point> bits = unicast("schemes=es", "surface.phase-bits=[continuous, 10, 2]");
    assertThat(described(bits)).singleElement().asString().endsWith("in bits: 2, 10");
    assertThat(levels(bits)).containsExactly("Phase bits = continuous");
    assertThat(
            levels(
                unicast(
                    "schemes=es", "rician-factor.to-users=[line-of-sight, 3 dB, 5 dB, rayleigh]")))
        .containsExactly(
            "Rician factor to the users = Rayleigh", "Rician factor to the users = line of sight");
    assertThat(described(unicast("rician-factor.to-users=[line-of-sight, 3 dB, rayleigh]")))
        .singleElement()
        .asString()
        .endsWith("(dB): Rayleigh, 3, line of sight");
  }

  @Test
  void ticksThatWouldCollideAreThinnedOut() {
    assertThat(described(unicast("noise=\"-120:2:-100 dBm\"")))
        .singleElement()
        .asString()
        .endsWith("Noise power (dBm): −120, −115, −110, −105, −100");
  }

  @Test
  void targetsGivenAsRatesAreShownAsRates() {
    List<Point> points =
        unicast("sinr.unicast=\"0.5:0.5:1.5 bit/s/Hz\"", "surface.elements=[4, 8]");
    assertThat(described(points))
        .contains(
            "Unicast, N = 2, rate = 1 bit/s/Hz | Number of elements M: 4, 8",
            "Unicast, M = 4, N = 2 | Rate target (bit/s/Hz): 0.5, 1, 1.5");
    assertThat(
            Panels.of(Scenarios.of(points, ReportSettings.DEFAULTS.compare()))
                .get(0)
                .caption()
                .slug())
        .isEqualTo("unicast-rate_0.5");
  }

  @Test
  void aBaselineStandsBesideThePapersMethod() {
    assertThat(described(unicast("schemes=[es, random]", "method=sdp")))
        .containsExactly("Unicast, M = 10, N = 2, SINR = 0 dB | Scheme: ES, Random");
  }

  private static List<String> levels(List<Point> points) {
    return Panels.of(Scenarios.of(points, ReportSettings.DEFAULTS.compare()))
        .get(0)
        .levels()
        .stream()
        .map(Panel.Level::name)
        .toList();
  }

  @Test
  void aKeyWithoutEffectMatchesEveryValue() {
    List<Point> points = unicast("method=[sdp, direct]", "sdp.rank-penalty=[1e-4, 1e-2, 1]");
    assertThat(described(points))
        .map(text -> text.replace("Unicast, ", "").replace("M = 10, N = 2, SINR = 0 dB", ""))
        .containsExactly(
            ", rank penalty = 0.0001 | Method: direct, sdp",
            ", rank penalty = 0.01 | Method: direct, sdp",
            ", rank penalty = 1 | Method: direct, sdp",
            "method = sdp,  | Rank penalty: 10⁻⁴, 10⁻³, 10⁻², 10⁻¹, 10⁰");
  }

  @Test
  void aSchemeIsOneCurveForBothKindsOfTraffic() {
    List<Point> points = Study.of("schemes=[es, ms]", "traffic=[unicast, multicast]").points();
    ColumnRoles roles = new ColumnRoles(points, List.of("scheme", "designer", "access"));

    assertThat(points.stream().map(roles::curve).distinct().map(Curve::name))
        .containsExactly("ES", "MS");
  }

  @Test
  void aComparedColumnWithOneValueNamesTheOnlyCurve() {
    List<Point> points = unicast("schemes=[es, ms]");
    ColumnRoles roles = new ColumnRoles(points, List.of("phases"));

    assertThat(points).map(point -> roles.curve(point).name()).containsOnly("Independent");
  }

  @Test
  void everyPointOfAnyFolderIsPlottedUnderANameOfItsOwn() {
    List<Point> all =
        Study.of(
                "schemes=[es, ts]",
                "surface.elements=[4, 8, 12]",
                "noise=[-90 dBm, -80 dBm]",
                "direct-links.enabled=[true, false]",
                "direct-links.exponent=[3, 4]")
            .points();
    for (int seed = 1; seed <= all.size(); seed++) {
      List<Point> some = new ArrayList<>(all);
      Collections.shuffle(some, new Random(seed));
      some = some.subList(0, seed);
      List<Panel> panels = Panels.of(Scenarios.of(some, ReportSettings.DEFAULTS.compare()));
      assertThat(panels).flatMap(Panel::stops).map(Panel.Stop::point).hasSameElementsAs(some);
      assertThat(panels).map(it -> it.column() + it.caption().slug()).doesNotHaveDuplicates();
    }
  }

  private static List<Point> unicast(String... overrides) {
    List<String> all = new ArrayList<>(List.of(overrides));
    all.add("traffic=unicast");
    return Study.of(all.toArray(String[]::new)).points();
  }

  private static List<String> described(List<Point> points) {
    return Panels.of(Scenarios.of(points, ReportSettings.DEFAULTS.compare())).stream()
        .map(
            panel ->
                "%s | %s: %s"
                    .formatted(
                        panel.caption().text(),
                        panel.x().title(),
                        String.join(
                            ", ",
                            panel.x().ticks().stream()
                                .map(tick -> Markup.plain(tick.text()))
                                .filter(text -> !text.isEmpty())
                                .toList())))
        .toList();
  }
}
