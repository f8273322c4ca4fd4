package dev.starris.jobs.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.datasets.fading.Scene;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkKeysTest {
  @Test
  void eachLinkTakesItsOwnGainOrTheSharedOne() {
    Scene scene =
        Study.of(
                "path-loss.reference-gain=-20dB",
                "reference-gain.to-users=-40dB",
                "direct-links={enabled=true, reference-gain=-50dB, extra-loss=10dB}")
            .points()
            .get(0)
            .scene()
            .orElseThrow();

    assertThat(scene.toSurface().referenceGain()).isCloseTo(1e-2, withinPercentage(1e-9));
    assertThat(scene.toUsers().referenceGain()).isCloseTo(1e-4, withinPercentage(1e-9));
    assertThat(scene.direct().orElseThrow().referenceGain())
        .isCloseTo(1e-6, withinPercentage(1e-9));
  }

  @Test
  void anUrbanLawSetsTheGainOfItsLink() {
    Study study = street("carrier-frequency=28000 MHz", "rician-factor.to-surface=line-of-sight");
    ZMatrixRMaj g = study.points().get(0).openChannels().realization(0).g();

    assertThat(study.warnings()).isEmpty();
    assertThat(-20 * Math.log10(Math.hypot(g.getReal(3, 1), g.getImag(3, 1))))
        .isCloseTo(32.4 + 21 * Math.log10(Math.hypot(50, 8.5)) + 20 * Math.log10(28), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      carrier-frequency=0.3 THz          | 0.5 to 100 GHz
      surface.position.y=[5m, 50m]       | at 10 of 20 points. It was measured with a ground distance of 10 to 5000 m
      base-station.position.z=0m         | one end at z = 10 m
      path-loss.law.to-users=uma-nlos    | path-loss.law.to-users is extrapolated
      path-loss.exponent.to-surface=3    | has no effect
      """)
  void aLawOutsideItsRangeGetsAWarning(String key, String warning) {
    assertThat(street(key).warnings()).anyMatch(line -> line.contains(warning));
  }

  @Test
  void theCarrierMattersOnlyWhereSomethingDependsOnIt() {
    assertThat(Study.of("carrier-frequency=28GHz").warnings())
        .singleElement()
        .asString()
        .contains("no effect");
    assertThat(Study.of("carrier-frequency=28GHz", "fading.line-of-sight=spherical").warnings())
        .isEmpty();
  }

  private static Study street(String... more) {
    Stream<String> keys =
        Stream.of(
            "base-station.position.z=10m",
            "surface.position.z=1.5m",
            "path-loss.law.to-surface=umi-los");
    return Study.of(Stream.concat(keys, Stream.of(more)).toArray(String[]::new));
  }
}
