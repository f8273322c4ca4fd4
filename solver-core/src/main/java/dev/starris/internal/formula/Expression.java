package dev.starris.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A parsed formula. It has one value, or one for each place on its axis. */
public sealed interface Expression {
  Axis axis();

  <T> List<T> values(Arithmetic<T> arithmetic);

  /** A number as it was written. */
  record Literal(double value) implements Expression {
    @Override
    public Axis axis() {
      return Axis.SINGLE;
    }

    @Override
    public <T> List<T> values(Arithmetic<T> arithmetic) {
      return List.of(arithmetic.number(value));
    }
  }

  /** A quantity of the design. */
  record Measured(Quantity quantity) implements Expression {
    @Override
    public Axis axis() {
      return quantity.axis;
    }

    @Override
    public <T> List<T> values(Arithmetic<T> arithmetic) {
      return arithmetic.quantity(quantity);
    }
  }

  /** A constant or an unknown of the study. */
  record Own(String name, Axis axis) implements Expression {
    @Override
    public <T> List<T> values(Arithmetic<T> arithmetic) {
      return arithmetic.own(name);
    }
  }

  /** One value of several, counted from 0. */
  record Indexed(Expression list, int index) implements Expression {
    @Override
    public Axis axis() {
      return Axis.SINGLE;
    }

    @Override
    public <T> List<T> values(Arithmetic<T> arithmetic) {
      return List.of(list.values(arithmetic).get(index));
    }
  }

  /** An operation on all values of its one argument together. */
  record Reduced(Operation operation, Expression list) implements Expression {
    @Override
    public Axis axis() {
      return Axis.SINGLE;
    }

    @Override
    public <T> List<T> values(Arithmetic<T> arithmetic) {
      return List.of(operation.apply(arithmetic, list.values(arithmetic)));
    }
  }

  /** An operation at each place of an axis. An argument with a single value serves every place. */
  record Applied(Operation operation, List<Expression> arguments, Axis axis) implements Expression {
    @Override
    public <T> List<T> values(Arithmetic<T> arithmetic) {
      List<T> values = new ArrayList<>();
      for (List<T> operands : byPlace(arguments, arithmetic)) {
        values.add(operation.apply(arithmetic, operands));
      }
      return values;
    }

    /** For each place, the arguments' values there. */
    static <T> List<List<T>> byPlace(List<Expression> arguments, Arithmetic<T> arithmetic) {
      List<List<T>> lists = new ArrayList<>();
      for (Expression argument : arguments) {
        lists.add(argument.values(arithmetic));
      }
      return IntStream.range(0, lists.stream().mapToInt(List::size).max().orElseThrow())
          .mapToObj(place -> lists.stream().map(it -> it.get(it.size() == 1 ? 0 : place)).toList())
          .toList();
    }
  }
}
