package dev.starris.jobs.study;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the table "What combines" of docs/problems.md against the code. */
class CombinationsTest {
  private static final String PLACES = "per-user.position=[[2 m, 53 m, 0 m], [2 m, 47 m, 0 m]]";
  private static final Map<String, String> PARTS =
      Map.ofEntries(
          entry("multicast", "traffic=multicast"),
          entry("NOMA", "access=noma"),
          entry("RSMA", "access=rsma"),
          entry("OMA", "access=oma"),
          entry("the uplink", "link=uplink"),
          entry("zero-forcing", "beams=zero-forcing"),
          entry("matched beams", "beams=matched"),
          entry("eavesdroppers", "per-user.role=[user, eavesdropper]"),
          entry("harvesters", "per-user.role=[user, harvester]"),
          entry("several antennas", "users.antennas=2"),
          entry("an active surface", "surface.amplifier.power=0 dBm"),
          entry("groups", "surface.group-size=2"),
          entry("several surfaces", "per-surface.position=[[0 m, 50 m, 0 m], [9 m, 50 m, 0 m]]"),
          entry("coupled phases", "surface.phases=coupled"),
          entry("phase bits", "surface.phase-bits=2"),
          entry("surface.efficiency", "surface.efficiency=0.5"),
          entry("a formula", "maximize=sum(log(rate))"),
          entry("a constraint", "subject-to=power <= 1"),
          entry("another objective", "objective=[sum-rate, min-rate, energy-efficiency]"),
          entry("an estimate", "csi.error=-10 dB"));

  @Test
  void exactlyTheListedPairsAreRefused() throws IOException {
    Map<String, String> parts = new HashMap<>(PARTS);
    SchemeChoice.ALL.forEach(scheme -> parts.put(scheme.name(), "schemes=" + scheme.name()));
    Set<String> refused = new TreeSet<>();
    for (String first : parts.keySet()) {
      for (String second : parts.keySet()) {
        if (first.compareTo(second) < 0
            && !topic(parts.get(first)).equals(topic(parts.get(second)))
            && !loads(parts.get(first), parts.get(second))) {
          refused.add(pair(first, second));
        }
      }
    }

    assertThat(refused).containsExactlyInAnyOrderElementsOf(listed());
  }

  @Test
  void noPartIsRefusedBecauseOfTheDefaultTrafficOrSchemes() {
    PARTS
        .values()
        .forEach(part -> assertThat(Study.of(PLACES, part).points()).as(part).isNotEmpty());
  }

  @Test
  void multicastIsNotBlamedForItsScheme() {
    assertThat(Study.of("surface.group-size=2").warnings())
        .singleElement()
        .asString()
        .contains("some with ms or ts or ues or conventional are");
  }

  @Test
  void defaultPointsThatDoNotCombineAreLeftOutWithTheReason() {
    Study study = Study.of("link=uplink", "surface.group-size=2");

    assertThat(study.points()).extracting(point -> point.scheme().name()).containsExactly("es");
    assertThat(String.join("\n", study.warnings()))
        .contains("multicast", "its own stream", "ms or ts or ues or conventional");
    assertThat(Study.parse(study.render()).points())
        .extracting(Point::id)
        .containsExactly(study.points().get(0).id());
    assertThatThrownBy(() -> Study.of("link=uplink", "traffic=[unicast, multicast]"))
        .hasMessageContainingAll("--set link=uplink", "its own stream");
  }

  private static Set<String> listed() throws IOException {
    String section =
        Files.readString(Path.of("../docs/problems.md")).split("## What combines", -1)[1];
    Set<String> pairs = new TreeSet<>();
    for (String line : section.lines().filter(it -> it.startsWith("| ")).skip(1).toList()) {
      String[] cells = line.replace("`", "").split(" *\\| *", -1);
      Stream.of(cells[2].split(", ", -1)).forEach(other -> pairs.add(pair(cells[1], other)));
    }
    return pairs;
  }

  private static boolean loads(String first, String second) {
    try {
      return !Study.of(PLACES, "traffic=unicast", "schemes=es", first, second).points().isEmpty();
    } catch (BadInputException refusal) {
      return false;
    }
  }

  private static String topic(String setting) {
    return setting.substring(0, setting.indexOf('=')).replace("maximize", "objective");
  }

  private static String pair(String first, String second) {
    return Stream.of(first, second).sorted().collect(Collectors.joining(" with "));
  }
}
