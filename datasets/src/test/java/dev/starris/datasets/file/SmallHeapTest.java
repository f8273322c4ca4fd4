package dev.starris.datasets.file;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.ByteSource;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.mapping.AxisOrder;
import dev.starris.datasets.mapping.Mapping;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sound file is never called damaged because the heap has no room for it. */
class SmallHeapTest {
  @ParameterizedTest
  @CsvSource({"12000, past 33554432 complex entries", "6000, too large for Java's heap"})
  void theLimitIsNamedBeforeTheHeap(int realizations, String words) {
    ArrayFile file = new Unloadable(realizations);

    assertThatThrownBy(
            () ->
                Opener.blaming(
                    ByteSource.local("big.npz"),
                    () ->
                        LoadedChannels.load(
                            file, AxisOrder.NUMPY, Mapping.STANDARD, ComplexArray.MAX_ENTRIES)))
        .hasMessageContaining(words)
        .hasMessageNotContaining("damaged");
  }

  private record Unloadable(int realizations) implements ArrayFile {
    @Override
    public List<String> names() {
      return List.of("G", "v_t", "v_r");
    }

    @Override
    public List<Integer> shape(String name) {
      return name.equals("G") ? List.of(realizations, 1000, 2) : List.of(realizations, 1000);
    }

    @Override
    public ComplexArray read(String name) {
      throw new OutOfMemoryError("Java heap space");
    }

    @Override
    public Optional<String> text(String name) {
      return Optional.empty();
    }

    @Override
    public void close() {}
  }
}
