package dev.starris.datasets;

import dev.starris.model.Channel;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * How a channel's elements are divided among surfaces.
 *
 * @param elements the number of each surface's
 * @param transmits by surface and row of v, whether that antenna is on the surface's T side
 */
public record Division(List<Integer> elements, List<List<Boolean>> transmits) {
  public static Division of(
      List<Integer> elements, int rows, BiPredicate<Integer, Integer> transmits) {
    return new Division(
        elements,
        IntStream.range(0, elements.size())
            .mapToObj(
                surface ->
                    IntStream.range(0, rows).mapToObj(row -> transmits.test(surface, row)).toList())
            .toList());
  }

  public static Division of(Channel channel) {
    int[] elements = channel.surfaces();
    return of(
        IntStream.of(elements).boxed().toList(),
        channel.users(),
        (surface, row) -> channel.transmits(row, IntStream.of(elements).limit(surface).sum()));
  }

  public boolean hasSeveral() {
    return elements.size() > 1;
  }

  /** The same links, divided in this way. */
  public Channel applyTo(Channel channel) {
    boolean[][] sides = new boolean[elements.size()][channel.users()];
    for (int surface = 0; surface < sides.length; surface++) {
      for (int row = 0; row < channel.users(); row++) {
        sides[surface][row] = transmits.get(surface).get(row);
      }
    }
    return channel.withSurfaces(elements.stream().mapToInt(count -> count).toArray(), sides);
  }
}
