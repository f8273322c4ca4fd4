package dev.starris.internal.aim;

import dev.starris.internal.formula.Arithmetic;
import dev.starris.internal.formula.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Writes formulas onto a tape. */
public record Translation(
    Tape tape, Function<Quantity, List<Node>> quantities, Map<String, List<Node>> names)
    implements Arithmetic<Node> {
  @Override
  public Node number(double value) {
    return tape.constant(value);
  }

  @Override
  public List<Node> quantity(Quantity quantity) {
    return quantities.apply(quantity);
  }

  @Override
  public List<Node> own(String name) {
    return Objects.requireNonNull(names.get(name));
  }

  @Override
  public Node add(Node left, Node right) {
    return tape.add(left, right);
  }

  @Override
  public Node subtract(Node left, Node right) {
    return tape.subtract(left, right);
  }

  @Override
  public Node multiply(Node left, Node right) {
    return tape.multiply(left, right);
  }

  @Override
  public Node divide(Node left, Node right) {
    return tape.divide(left, right);
  }

  @Override
  public Node power(Node base, Node exponent) {
    return tape.power(base, exponent);
  }

  @Override
  public Node log(Node argument) {
    return tape.log(argument);
  }

  @Override
  public Node exp(Node argument) {
    return tape.exp(argument);
  }

  @Override
  public Node sqrt(Node argument) {
    return tape.sqrt(argument);
  }

  @Override
  public Node min(List<Node> values) {
    return tape.min(values);
  }

  @Override
  public Node max(List<Node> values) {
    return tape.max(values);
  }
}
