package dev.starris.jobs.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.store.files.FolderFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A study that can run, but is probably not what its author meant, gets a warning. */
class DoubtfulStudyTest {
  @TempDir private Path folder;

  @BeforeEach
  void writeBase() throws IOException {
    Files.writeString(folder.resolve("base.conf"), "seed = 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "surface.position.y = [0.5 m, 50 m] | surface is too near the base station at 10 of 20 points",
        "users.distance = 0.2 m | too near the surface at 10 of 10 points, down to a distance of 0.20 m",
        "per-user.distance = [3 m, 0.999 m] | 0.99 m",
        "users.distance = 50 m; direct-links.enabled = true | too near the base station",
        "per-user.position = [[0 m, 55 m, 0 m], [0 m, 0 m, 0 m]]; direct-links.enabled = true | 0.00 m",
        "per-user.position = [[0 m, 55 m, 0 m], [0 m, 45 m, 0 m]]; users.radius = 4.5 m | 0.50 m",
        "noise = 90 dBm | study.conf:1: noise of 90 dBm is far above",
        "noise = [-90 dBm, 80 dBm] | noise of 80 dBm",
        "noise = 1 mW | noise of 0 dBm",
        "per-user.noise = [-90 dBm, 90 dBm] | per-user.noise of 90 dBm",
        "noise = -174 dBm | dBm/Hz",
        "csi.error = 20 dB | minus sign",
        "schemes = es; surface.amplifier { power = 0 dBm, noise = 90 dBm } | amplifier.noise of 90 dBm",
        "schemes = es; surface.amplifier { power = 0 dBm, noise = -174 dBm } | dBm/Hz",
        "traffic = unicast; link = uplink; users.power = 90 dBm | 100 kW",
        "per-user.role = [user, harvester]; harvest-floor = 65 dBm | minus sign",
        "direct-links.law = uma-nlos | no effect without direct-links.enabled = true",
        "users.power = 10 dBm | no effect without link = uplink",
        "surface.amplifier.noise = -80 dBm | no effect without surface.amplifier.power",
        "schemes = none; surface.group-size = 2 | group-size has no effect in this study",
        "schemes = es; objective = energy-efficiency; consumption.fixed = 1 W; surface.amplifier.power = 0 dBm | not part of consumed",
        "surface.split = 0.3 | no effect without the scheme fixed-split",
        "carrier-frequency = 28 GHz | no effect without an urban law",
        "objective = sum-rate; base-station.power = 90 dBm | 100 kW",
        "seed = 1; realizations = 3; seed = 2 | study.conf:3: seed is given twice",
        "surface { elements: 4 }; surface.elements = [6, 8] | study.conf:2: surface.elements is given twice",
        "surface = { elements = 4, elements = 6 } | study.conf:1: surface.elements is given twice",
        "seed = 1; include \"base.conf\" | study.conf:1: seed is set again by",
      })
  void aDoubtIsNamed(String lines, String words) {
    assertThat(warnings(lines)).singleElement().asString().contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "users.distance = 1 m",
        "schemes = es; surface.amplifier { power = 0 dBm, noise = off }",
        "users.distance = 50 m",
        "users.distance = 50 m; direct-links.enabled = true; base-station.position.z = 10 m",
        "users { distance = 50 m, reflection = 0 }; direct-links.enabled = true; schemes = es",
        "noise = 1 W; path-loss.reference-gain = 0 dB",
        "include \"base.conf\"; seed = 1",
        "# seed = 1; seed = 2 // seed = 3",
        "surface { elements = 4 }; surface { columns = 2 }",
        "schemes = [es]; schemes += ms",
        "schemes = [es]; schemes = ${schemes} [ms]",
      })
  void aSoundStudyGetsNoWarning(String lines) {
    assertThat(warnings(lines)).isEmpty();
  }

  @Test
  void theCommandLineMayReplaceTheFileButWarnsOfReplacingItself() {
    assertThat(warnings("schemes = ts", "schemes=es")).isEmpty();
    assertThat(warnings("seed = 1", "schemes=es", "schemes=ms"))
        .singleElement()
        .asString()
        .contains("given twice", "replaces --set schemes=es");
  }

  @Test
  void realChannelsFromAFileNeedARealNoise() {
    String file = "channels.file=../datasets/samples/paper.npz";

    assertThat(Study.of(file, "noise=90 dBm").warnings())
        .anyMatch(line -> line.contains("minus sign"));
    assertThat(Study.of(file, "noise=1 W").warnings())
        .singleElement()
        .asString()
        .contains("not divided");
  }

  @Test
  void aLeadingTildeIsTheHomeFolder() {
    Path inHome =
        Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), "no such");

    assertThatThrownBy(() -> warnings("channels.file = ~/no such"))
        .hasMessageContaining("cannot read " + inHome);
    assertThat(new FolderFiles("~/no such", new Configuration()).displayName())
        .isEqualTo(inHome.toString());
    assertThat(ByteSource.local("~draft.conf").name()).isEqualTo("~draft.conf");
  }

  private List<String> warnings(String lines, String... overrides) {
    return StudyFiles.load(folder, lines.replace("; ", "\n"), overrides).warnings();
  }
}
