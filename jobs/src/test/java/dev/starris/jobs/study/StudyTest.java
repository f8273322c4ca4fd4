package dev.starris.jobs.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.SolverSettings;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.Sha256;
import dev.starris.datasets.fading.Link;
import dev.starris.datasets.fading.Position;
import dev.starris.datasets.fading.RicianModel;
import dev.starris.datasets.fading.Scene;
import dev.starris.jobs.metric.Unit;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StudyTest {
  private static Point first(String... overrides) {
    return Study.of(overrides).points().get(0);
  }

  @Test
  void axesMultiplyOnlyWhereTheyApply() {
    Study study =
        Study.of(
            "schemes=es",
            "sinr.unicast=0:5:10 dB",
            "method=[sdp, direct]",
            "sdp.randomizations=[1, 2]");

    assertThat(study.points())
        .hasSize((3 + 1) * (2 + 1))
        .extracting(Point::id)
        .doesNotHaveDuplicates();
  }

  @Test
  void theSchemesOfAPointShareTheirObjects() {
    List<Point> schemes = Study.of("surface.elements=[4, 5]").points().subList(0, 5);

    assertThat(schemes)
        .extracting(point -> point.surface().scheme())
        .containsExactly(Scheme.values());
    assertThat(schemes)
        .allSatisfy(
            point -> {
              assertThat(point.demand()).isSameAs(schemes.get(0).demand());
              assertThat(point.settingsGroup()).isEqualTo(schemes.get(0).settingsGroup());
              assertThat(point.channelGroup()).isZero();
            });
  }

  @Test
  void anIdHoldsWhatGivesRowsTheirMeaning() {
    String id = first().id();

    assertThat(
            first(
                    "realizations=7",
                    "surface.elements=[10, 20]",
                    "output.designs=true",
                    "noise=1e-12 W")
                .id())
        .isEqualTo(id);
    assertThat(
            List.of(
                id,
                first("seed=2").id(),
                first("certify=false").id(),
                first("per-user.distance=[3 m, 4 m]").id()))
        .doesNotHaveDuplicates();
    // Result folders store ids.
    assertThat(first("surface.elements=20", "noise=-80.5 dBm").id())
        .isEqualTo(
            new Sha256()
                .add("noise=[-80.5 dBm]\nschemes=[es]\nsurface.elements=[20]\ntraffic=[unicast]\n")
                .shortHex());
  }

  @Test
  void aRenderedStudyReadsBack() {
    Study study =
        Study.of(
            "noise=[3e-13 W, -80 dBm]",
            "per-user.sinr-offset=[0 dB, 3 dB]",
            "surface.phase-bits=[2, continuous]",
            "rician-factor.to-users=[rayleigh, line-of-sight]",
            "stop.interval=0.05 dB");

    Study again = Study.parse(study.render());

    assertThat(again.settings()).isEqualTo(study.settings());
    assertThat(again.points())
        .extracting(Point::id)
        .isEqualTo(study.points().stream().map(Point::id).toList());
    assertThat(again.stopRule()).contains(new StopRule(Map.of(Unit.DBM, 0.05), 30));
  }

  @Test
  void theDefaultsAreTheSolversOwn() {
    assertThat(first().settings()).usingRecursiveComparison().isEqualTo(SolverSettings.defaults());
  }

  @Test
  void eachKeyReachesTheSolver() {
    Point point =
        first(
            "refine=false",
            "certify=false",
            "search={effort = 3, node-budget = 4}",
            "sdp={rank-penalty = 0.5, rank-penalty-growth = 6, binary-penalty = 0.25, binary-penalty-growth = 7}",
            "sdp={inner-tolerance = 0.125, violation-tolerance = 0.01, max-inner-iterations = 8, max-outer-iterations = 9, randomizations = 11}",
            "surface={efficiency = 0.8, phase-bits = 3}",
            "sinr.unicast=10 dB",
            "per-user={sinr-offset = [0 dB, 10 dB], noise = [1 W, 1 mW]}");

    assertThat(point.settings())
        .usingRecursiveComparison()
        .isEqualTo(
            SolverSettings.defaults()
                .withRefine(false)
                .withCertify(false)
                .withEffort(3)
                .withNodeBudget(4)
                .withRankPenalty(0.5, 6)
                .withBinaryPenalty(0.25, 7)
                .withInnerTolerance(0.125)
                .withViolationTolerance(0.01)
                .withMaxInnerIterations(8)
                .withMaxOuterIterations(9)
                .withRandomizations(11));
    assertThat(point.surface())
        .usingRecursiveComparison()
        .isEqualTo(Surface.of(Scheme.ES).withEfficiency(0.8).withPhaseBits(3));
    assertThat(point.demand())
        .usingRecursiveComparison()
        .isEqualTo(Demand.perUser(Traffic.UNICAST, new double[] {10, 100}, new double[] {1, 1e-3}));
  }

  @Test
  void eachKeyReachesTheFadingModel() {
    Point point =
        first(
            "seed=5",
            "base-station={antennas = 3, position { x = 1 m, y = 2 m, z = 3 m }}",
            "surface={elements = 7, position { x = 4 m, y = 5 m, z = 6 m }}",
            "users.reflection=2",
            "per-user.distance=[1 m, 2 m, 3 m]",
            "path-loss={reference-gain = -20 dB, exponent { to-surface = 2, to-users = 3 }}",
            "rician-factor={to-surface = 10 dB, to-users = rayleigh}",
            "direct-links={enabled = true, exponent = 4, extra-loss = 10 dB, rician-factor = 0 dB}");
    Scene scene =
        new Scene(
            new ChannelShape(7, 3, 1, 2),
            new Position(1, 2, 3),
            new Position(4, 5, 6),
            List.of(1.0, 2.0, 3.0),
            new Link(1e-2, 2, 10),
            new Link(1e-2, 3, 0),
            Optional.of(new Link(1e-3, 4, 1)));

    assertThat(point.openChannels().realization(3))
        .usingRecursiveComparison()
        .isEqualTo(new RicianModel(scene, 5).realization(3));
  }

  @Test
  void aKeyWithoutEffectIsPointedOut() {
    assertThat(Study.of("noise=90 dBm").warnings()).singleElement().asString().contains("minus");
    assertThat(Study.of("direct-links.exponent=3").warnings())
        .singleElement()
        .asString()
        .contains("direct-links.exponent has no effect");
  }

  @Test
  void theManualHasEveryKeyWithItsDefaultAndColumn() throws IOException {
    List<String> manual = new ArrayList<>(Files.readAllLines(Path.of("../docs/studies.md")));
    manual.addAll(Files.readAllLines(Path.of("../docs/channels.md")));
    for (Key<?> key : Keys.ALL) {
      Setting standard = key.setting(Values.DEFAULTS);
      String shown =
          standard.display().isEmpty() || standard.values().isEmpty()
              ? "none"
              : "`" + standard.display() + "`";

      assertThat(manual)
          .as(key.name())
          .anyMatch(
              line ->
                  line.startsWith("| `")
                      && line.split("\\|", -1)[1].contains("`" + key.name() + "`")
                      && line.split("\\|", -1)[2].contains(shown)
                      && line.contains(key.column()));
    }
  }

  @Test
  void everyShippedStudyLoadsWithoutWarnings() throws IOException {
    List<Path> studies = new ArrayList<>();
    for (String folder : List.of("../conf", "../datasets/samples")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        files
            .filter(
                file ->
                    file.toString().endsWith(".conf")
                        && !file.getFileName().toString().startsWith("spark"))
            .forEach(studies::add);
      }
    }

    assertThat(studies)
        .isNotEmpty()
        .allSatisfy(
            file ->
                assertThat(
                        Study.load(file.toString(), overridesFor(file), null, ByteSource::local)
                            .warnings())
                    .isEmpty());
  }

  /** One study is written for its paper's channels, which have no real path loss. */
  private static List<String> overridesFor(Path study) {
    return study.endsWith("paper/sum-rate.conf")
        ? List.of("path-loss.reference-gain=0 dB")
        : List.of();
  }
}
