package dev.starris.datasets.mapping;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.arrays.Catalog;
import dev.starris.datasets.arrays.Shapes;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A mapping as it fits one file: the reading that was chosen, and what is doubtful about it. */
public final class Binding {
  private final Mapping mapping;
  private final Reading reading;
  private final int firstDirectUser;
  private final List<UserSide> sides;
  private final Doubts doubts;

  private Binding(Catalog file, AxisOrder order, Mapping mapping) throws IOException, Misfit {
    this.mapping = mapping;
    Binder binder = new Binder(mapping, new Readings(file, order, mapping));
    reading = binder.choice();
    List<Variable> users = reading.of(mapping.usersHop());
    firstDirectUser = Users.firstWithDirectLink(mapping, users, reading.of(Hop.D));
    sides = Users.sides(mapping, users);
    List<String> unusedLinks = new UnusedLinks(file, mapping, reading).warnings();
    doubts = new Doubts(reading, binder.rivals(reading), unusedLinks);
  }

  /**
   * Fits the mapping to the file's variables.
   *
   * @throws BadInputException with the variables, and a mapping to start from
   */
  public static Binding of(Catalog file, AxisOrder order, Mapping mapping) throws IOException {
    try {
      return new Binding(file, order, mapping);
    } catch (Misfit e) {
      throw new BadInputException(e.getMessage() + "\n" + new Advice(file, order).text(mapping), e);
    }
  }

  public Mapping mapping() {
    return mapping;
  }

  public int realizations() {
    return reading.sizes().realizations();
  }

  public ChannelShape shape() {
    return new ChannelShape(
        reading.sizes().elements(),
        reading.sizes().antennas(),
        Collections.frequency(sides, UserSide.T),
        Collections.frequency(sides, UserSide.R));
  }

  /** All that are read. */
  public List<Variable> variables() {
    return reading.variables();
  }

  public List<Variable> variables(Hop hop) {
    return reading.of(hop);
  }

  /** The user with whom d begins; those whom it leaves out have no direct link. */
  public int firstDirectUser() {
    return firstDirectUser;
  }

  /** The rows of v that take part, by their places in the file, T users first. */
  public List<Integer> usersInOrder() {
    return Stream.of(UserSide.T, UserSide.R)
        .flatMap(side -> IntStream.range(0, sides.size()).filter(i -> sides.get(i) == side).boxed())
        .toList();
  }

  /** One for each row of v in the file. */
  public List<UserSide> sides() {
    return sides;
  }

  public Doubts doubts() {
    return doubts;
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
