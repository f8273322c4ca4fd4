package dev.starris.datasets.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.arrays.Catalog;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is inferred from shapes, and what is refused, before any array is loaded. */
class BindingTest {
  @ParameterizedTest
  @CsvSource({
    "NUMPY, G=7x10x2 v_t=7x1x10 v_r=7x3x10, 7 10 2 1 3",
    "NUMPY, G=7x10x2 v_t=7x10 v_r=7x10 d_t=7x2 d_r=7x2, 7 10 2 1 1",
    "NUMPY, G=10x2 v_t=10 v_r=3x10, 1 10 2 1 3",
    "NUMPY, G=2x2x2 v_t=2x2 v_r=2x2x2, 2 2 2 1 2",
    "NUMPY, G=7x10x2 v_r=7x10, 7 10 2 0 1",
    "NUMPY, G=10x2 v_t=10 d_t=2, 1 10 2 1 0",
    "MATLAB, G=10x2x7 v_t=10x7 v_r=10x3x7, 7 10 2 1 3",
    "MATLAB, G=10x2 v_t=10x7 v_r=10x1, 1 10 2 7 1",
    "MATLAB, G=10x1x7 v_t=10x1x7 v_r=10x7 d_r=1x7, 7 10 1 1 1"
  })
  void theStandardLayoutMayLeaveAxesOut(AxisOrder layout, String file, String sizes)
      throws IOException {
    assertThat(sizes(Binding.of(catalog(file), layout, Mapping.STANDARD))).isEqualTo(sizes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "G=7x10x2 | it has no variable v_t",
        "G=7x10x2 v_t=7x10 V_r=7x10 | it has V_r but no v_r",
        "G=7x10x2 v_t=0x0 v_r=0x0 | v_t is empty",
        "G=7x10x2 v_t=7x10 v_r=7x9 | v_r is 7×9, but must be S×U×M with S = 7 and M = 10",
        "G=7x10x2 v_t=6x10 v_r=7x10 | v_t is 6×10, but must be",
        "G=7x10x2 v_t=7x10 v_r=7x10 d_t=7x3 | d_t is 7×3, but must be S×U×N with S = 7 and N = 2",
        "G=7x10x2 v_t=7x10 v_r=7x2x10 d_t=7x2x2 d_r=7x2 | users is 2 in d_t, but 1 in v_t",
        "G=7x10x2x2 v_t=7x10 v_r=7x10 | G is 7×10×2×2, but must be S×M×N",
        "G=7x10x2 v_t=7x10 v_r=7x10 D_t=7x2 D_r=7x2 | it has D_t but no d_t",
        "G=0x10x2 v_t=0x10 v_r=0x10 | G is empty",
        "G=5000x2 v_t=5000 v_r=5000 | G, read as MN, has 5000 elements, and the limit is 4096",
        "G=4x65 v_t=4 v_r=4 | has 65 antennas, and the limit is 64",
        "G=3x4x2 v_t=3x2000000000x4 v_r=3x2000000000x4 | users in v_t and v_r, and the limit is 16"
      })
  void aMisfitNamesItsVariable(String file, String message) {
    assertThatThrownBy(() -> Binding.of(catalog(file), AxisOrder.NUMPY, Mapping.STANDARD))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void axesAreInferredWhereOnlyOneOrderFits() throws IOException {
    Binding binding =
        Binding.of(catalog("G=50x3x7 h=4x7x50 direct=7x3x4"), AxisOrder.MATLAB, renamed(4));

    assertThat(sizes(binding)).isEqualTo("7 50 3 1 3");
    assertThat(binding.variables()).extracting(Variable::axes).containsExactly("MNS", "USM", "SNU");
  }

  @Test
  void oneGServesEveryRealizationIfTheAxesSaySo() throws IOException {
    Mapping mapping =
        new Mapping(
            new HopMapping(List.of("G"), "MN", false, 0),
            new HopMapping(List.of("v_t", "v_r"), "SM", false, 0),
            Mapping.STANDARD.d(),
            List.of());

    assertThat(
            sizes(
                Binding.of(
                    catalog("G=16x2 v_t=100x16 v_r=100x16 d_t=100x2"), AxisOrder.NUMPY, mapping)))
        .isEqualTo("100 16 2 1 1");
    assertThatThrownBy(
            () -> Binding.of(catalog("G=16x2 v_t=100x16 v_r=99x16"), AxisOrder.NUMPY, mapping))
        .hasMessageContaining("v_r is 99×16");
  }

  @Test
  void aSquareArrayIsNeverGuessed() {
    assertThatThrownBy(
            () -> Binding.of(catalog("G=50x4 h=50x4 direct=4x4"), AxisOrder.MATLAB, renamed(4)))
        .hasMessageContainingAll("channels.d.axes = UN", "channels.d.axes = NU");
  }

  @Test
  void aFileWithNoVariableInOrderIsRefusedWithItsReadings() {
    assertThatThrownBy(
            () ->
                Binding.of(
                    catalog("G=7x10x3 v_t=7x10 v_r=7x10"), AxisOrder.MATLAB, Mapping.STANDARD))
        .hasMessageContainingAll(
            "channels.g.axes = SMN, channels.v.axes = SM",
            "channels.g.axes = MSN, channels.v.axes = MS");
  }

  @Test
  void aGuessMarksWhatTheShapesLeaveOpen() {
    assertThatThrownBy(
            () -> Binding.of(catalog("G=50x4 h=50x4 x=4x4"), AxisOrder.MATLAB, Mapping.STANDARD))
        .hasMessageContainingAll(
            "g { variable = \"G?\"",
            "d { variable = \"x?\", axes = \"NU?\", conjugate = \"false?\"",
            "sides = [\"t?\", \"t?\", \"r?\", \"r?\"]");
    assertThatThrownBy(
            () -> Binding.of(catalog("H=50x3 v_t=50 v_r=50"), AxisOrder.NUMPY, Mapping.STANDARD))
        .hasMessageContainingAll(
            "g { variable = H, axes = MN, conjugate = false",
            "v { variable = [v_t, v_r], axes = M, conjugate = false",
            "sides = [t, r]");
  }

  @Test
  void cellsAreRealizationsEvenIfAsManyAsTheElements() throws IOException {
    Binding binding =
        Binding.of(
            catalog("G=8x3x{8} v_t=1x8x{8} v_r=8x1x{8}"), AxisOrder.MATLAB, Mapping.STANDARD);

    assertThat(binding.variables()).extracting(Variable::axes).containsExactly("MNS", "MS", "MS");
    assertThat(binding.doubts().warnings()).isEmpty();
  }

  @Test
  void sidesMustNumberTheUsers() {
    assertThatThrownBy(
            () -> Binding.of(catalog("G=50x3 h=50x4 direct=3x4"), AxisOrder.MATLAB, renamed(3)))
        .hasMessageContaining("for each of the 4 users in h");
  }

  private static Mapping renamed(int users) {
    return new Mapping(
        Mapping.STANDARD.g(),
        new HopMapping(List.of("h"), "", false, 0),
        new HopMapping(List.of("direct"), "", false, 0),
        IntStream.range(0, users).mapToObj(user -> user == 0 ? UserSide.T : UserSide.R).toList());
  }

  private static String sizes(Binding binding) {
    ChannelShape shape = binding.shape();
    return "%d %d %d %d %d"
        .formatted(
            binding.realizations(),
            shape.elements(),
            shape.antennas(),
            shape.transmissionUsers(),
            shape.reflectionUsers());
  }

  private static Catalog catalog(String description) {
    Map<String, List<Integer>> shapes = new LinkedHashMap<>();
    for (String variable : description.split(" ", -1)) {
      String[] words = variable.split("=", -1);
      shapes.put(
          words[0],
          Stream.of(words[1].replaceAll("[{}]", "").split("x", -1)).map(Integer::valueOf).toList());
    }
    return new Catalog() {
      @Override
      public List<String> names() {
        return List.copyOf(shapes.keySet());
      }

      @Override
      public List<Integer> shape(String name) {
        return shapes.get(name);
      }

      @Override
      public OptionalInt cellAxis(String name) {
        return description.contains("{")
            ? OptionalInt.of(shape(name).size() - 1)
            : OptionalInt.empty();
      }
    };
  }
}
