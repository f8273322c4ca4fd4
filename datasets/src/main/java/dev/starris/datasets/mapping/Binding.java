package dev.starris.datasets.mapping;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.arrays.Catalog;
import dev.starris.datasets.arrays.Shapes;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A mapping as it fits one file.
 *
 * @param firstDirectUser the user with whom d begins; those whom it leaves out have no direct link
 * @param sides one for each user of v
 */
public record Binding(
    Mapping mapping,
    Variable g,
    List<Variable> v,
    List<Variable> d,
    int firstDirectUser,
    List<UserSide> sides) {
  /**
   * Fits the mapping to the file's variables.
   *
   * @throws BadInputException with the variables, and a mapping to start from
   */
  public static Binding of(Catalog file, AxisOrder layout, Mapping mapping) throws IOException {
    try {
      return new Binder(file, layout, mapping).bind();
    } catch (Misfit e) {
      throw new BadInputException(e.getMessage() + "\n" + new Advice(file, layout).text(), e);
    }
  }

  public int realizations() {
    return v.get(0).length('S');
  }

  public ChannelShape shape() {
    return new ChannelShape(
        g.length('M'),
        g.length('N'),
        Collections.frequency(sides, UserSide.T),
        Collections.frequency(sides, UserSide.R));
  }

  public List<Variable> variables() {
    return Stream.of(List.of(g), v, d).flatMap(List::stream).toList();
  }

  /** The variable with which so many realizations come to more entries than the limit, if any. */
  public Optional<String> firstPast(long limit, long realizations) {
    double entries = 0;
    for (Variable variable : variables()) {
      entries += Shapes.entries(variable.shape()) / realizations() * realizations;
      if (entries > limit) {
        return Optional.of(variable.name());
      }
    }
    return Optional.empty();
  }
}
