package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelsCommandTest {
  private static final String STUDY =
      " --set realizations=3 --set method=direct --set schemes=es --set users.reflection=2 --set base-station.antennas=4 --set direct-links.enabled=true";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.npz", "new folder/a.MAT", "a.parquet"})
  void aWrittenFileGivesTheStudysRows(String name) throws IOException {
    Path file = folder.resolve(name);

    assertThat(Invocation.of("channels --to {}" + STUDY, file).status()).isZero();

    assertThat(
            powers(
                Invocation.of(
                    "solve --json --set method=direct --set schemes=es --channels {}", file)))
        .hasSize(6)
        .allMatch(watts -> watts > 0)
        .isEqualTo(powers(Invocation.of("solve --json" + STUDY)));
  }

  @Test
  void theSolversLimitsDoNotApply() {
    assertThat(
            Invocation.of("channels --set surface.elements=1000 --to {}", folder.resolve("a.npz"))
                .status())
        .isZero();
  }

  @Test
  void aFileIsReplacedOnlyOnRequest() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.mat"), "precious");

    Invocation.of("channels --to {}", file).assertRefused("--force");
    assertThat(file).hasContent("precious");
    assertThat(Invocation.of("channels --force --to {}", file).status()).isZero();
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).startsWith("MATLAB 5.0");
  }

  @Test
  void aRefusalLeavesNothingBehind() throws IOException {
    Path plain = Files.createFile(folder.resolve("plain"));

    Invocation.of("channels --to {}", folder.resolve("a.csv"))
        .assertRefused("must end in .npz, .mat or .parquet");
    Invocation.of("channels ../conf/quickstart.conf --to {}", folder.resolve("a.npz"))
        .assertRefused("sweeps surface.elements");
    Invocation.of("channels --set realizations=1e9 --to {}", folder.resolve("a.npz"))
        .assertRefused("write .parquet");
    Invocation.of("channels --to {}", plain.resolve("a.npz")).assertRefused("cannot write");

    assertThat(folder.toFile().list()).containsExactly("plain");
  }

  private static List<Double> powers(Invocation solve) throws IOException {
    return solve.rows().stream().map(row -> row.get("power_w").asDouble()).toList();
  }
}
