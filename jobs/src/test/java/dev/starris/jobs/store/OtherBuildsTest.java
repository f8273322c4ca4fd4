package dev.starris.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OtherBuildsTest {
  @Test
  void theVersionNamesTheReleaseAndItsSources() {
    assertThat(Build.VERSION).matches("\\d+\\.\\d+\\.\\d+\\+[0-9a-f]{12}");
  }

  @Test
  void aFolderOfThisBuildGetsNoWarning() {
    assertThat(warning("0.3.0+a", "0.3.0+a")).isEmpty();
  }

  @Test
  void anotherBuildOfTheSameReleaseMayDifferInAnyResult() {
    assertThat(warning("0.3.0+b", "0.3.0+a").orElseThrow())
        .contains("starris 0.3.0+b, and this is 0.3.0+a", "power_w", "if the solvers differ");
  }

  @Test
  void whatIsKnownOfOneReleaseIsNotSaidOfAnother() {
    assertThat(warning("0.1.0").orElseThrow()).contains("start elsewhere");
    assertThat(warning("0.2.0").orElseThrow())
        .contains("more than two users")
        .doesNotContain("start elsewhere");
    assertThat(warning("0.1.0", "0.3.0+b").orElseThrow())
        .contains("0.1.0 and 0.3.0+b", "if the solvers differ");
  }

  private static Optional<String> warning(String... engines) {
    Manifest stored =
        new Manifest(
            Map.of(),
            Stream.of(engines).map(engine -> new Manifest.Run("", engine, "4", "17")).toList());
    return OtherBuilds.warning(stored, "0.3.0+a", "out");
  }
}
