package dev.starris.datasets.file;

import static dev.starris.datasets.file.Numbered.REALIZATIONS;
import static dev.starris.datasets.file.Numbered.SAVED;
import static dev.starris.datasets.file.Numbered.assertHolds;
import static dev.starris.datasets.file.Numbered.read;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.mapping.HopMapping;
import dev.starris.datasets.mapping.Mapping;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Channels in structs, cells and groups, as saved/make_containers.py writes them. */
class NestedFilesTest {
  @ParameterizedTest
  @CsvSource({
    "nested.mat, sim.ch.",
    "nested.mat, trials.",
    "nested.mat, boxes.",
    "nested.mat, users.",
    "nested-v73.mat, sim.ch.",
    "nested-v73.mat, trials.",
    "nested-v73.mat, boxes.",
    "nested-v73.mat, users.",
    "groups.h5, sim.ch."
  })
  void aDottedPathReachesTheChannels(String file, String path) {
    Mapping mapping =
        new Mapping(
            under(path, "G"), under(path, "v_t", "v_r"), under(path, "d_t", "d_r"), List.of());

    assertHolds(read(SAVED.resolve(file), mapping), REALIZATIONS, Numbered::channel);
  }

  @ParameterizedTest
  @CsvSource({"nested.mat, 5×4×3", "nested-v73.mat, 5×4×3", "groups.h5, 3×5×4"})
  void aRefusalListsThePaths(String file, String shape) {
    assertThatThrownBy(() -> read(SAVED.resolve(file))).hasMessageContainingAll("sim.ch.G", shape);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nested.mat", "nested-v73.mat"})
  void aCellOfAnotherSizeIsNamed(String file) {
    assertThatThrownBy(() -> read(SAVED.resolve(file), withG("ragged")))
        .hasMessageContaining("ragged{2} is 4×4, but ragged{1} is 5×4");
  }

  @ParameterizedTest
  @CsvSource({"v7.mat, cells, cells{2}", "plain.h5, note, note"})
  void textIsNoChannel(String file, String variable, String culprit) {
    assertThatThrownBy(() -> read(SAVED.resolve(file), withG(variable)))
        .hasMessageContaining(culprit + " is not a full array of numbers");
  }

  private static Mapping withG(String name) {
    return new Mapping(under("", name), Mapping.STANDARD.v(), Mapping.STANDARD.d(), List.of());
  }

  private static HopMapping under(String path, String... names) {
    return new HopMapping(Stream.of(names).map(name -> path + name).toList(), "", false, 0);
  }
}
