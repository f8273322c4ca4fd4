package dev.starris.jobs.store.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class RangesTest {
  @Property(seed = "1", tries = 500)
  void agreesWithABitSet(
      @ForAll @Size(max = 10) List<@IntRange(max = 40) Integer> first,
      @ForAll @Size(max = 10) List<@IntRange(max = 40) Integer> second) {
    Ranges a = ranges(first);
    Ranges b = ranges(second);
    BitSet union = bits(first);
    union.or(bits(second));
    BitSet difference = bits(first);
    difference.andNot(bits(second));

    assertThat(a.plus(b)).isEqualTo(ranges(union));
    assertThat(a.minus(b)).isEqualTo(ranges(difference));
    assertThat(a.minus(b).count()).isEqualTo(difference.cardinality());
    assertThat(coverage(a).overlaps(coverage(b))).isEqualTo(bits(first).intersects(bits(second)));
    assertThat(Coverage.parse(coverage(a).text()).of("p")).isEqualTo(a);
  }

  private static Coverage coverage(Ranges ranges) {
    Coverage coverage = new Coverage();
    coverage.add("p", ranges);
    return coverage;
  }

  private static Ranges ranges(List<Integer> starts) {
    return starts.stream().map(s -> Ranges.of(s, s + s % 7)).reduce(Ranges.NONE, Ranges::plus);
  }

  private static Ranges ranges(BitSet bits) {
    return new Ranges(bits.stream().mapToObj(bit -> new Ranges.Range(bit, bit + 1)).toList());
  }

  private static BitSet bits(List<Integer> starts) {
    BitSet bits = new BitSet();
    starts.forEach(s -> bits.set(s, s + s % 7));
    return bits;
  }
}
