package dev.starris.internal.aim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A function as a list of steps, which is built once and run many times: forwards for the value,
 * and backwards for the gradient.
 */
public final class Tape {
  /** What a search carries from one round to the next. */
  public final Memory memory = new Memory();

  final Stiffness stiffness = new Stiffness(memory);
  final List<Kink> kinks = new ArrayList<>();

  /** What must be above 0 for the function to be defined, and might not be. */
  final List<Node> domain = new ArrayList<>();

  private final List<Variable> variables = new ArrayList<>();
  private Node[] nodes = new Node[64];
  private int count;

  public Node constant(double value) {
    return new Node(value, null, value);
  }

  /** Adds a step whose value is never below 0. */
  public Node amount(Step step) {
    return append(new Node(0, step, 0));
  }

  /** Adds a variable of the search. */
  public Node variable(Variable variable, boolean positive) {
    variables.add(variable);
    return append(new Node(0, variable, zeroIf(positive)));
  }

  public List<Variable> variables() {
    return variables;
  }

  public Node add(Node a, Node b) {
    return operation(Node.Kind.ADD, a, b, a.least + b.least);
  }

  public Node sum(List<Node> terms) {
    return terms.stream().reduce(this::add).orElseThrow();
  }

  public Node subtract(Node a, Node b) {
    return operation(Node.Kind.SUBTRACT, a, b, Node.UNSIGNED);
  }

  public Node multiply(Node a, Node b) {
    return a.isConstant() && a.value == 1
        ? b
        : operation(Node.Kind.MULTIPLY, a, b, zeroIf(a.positive && b.positive));
  }

  public Node divide(Node a, Node b) {
    return operation(Node.Kind.DIVIDE, a, b, zeroIf(a.positive && b.positive));
  }

  public Node power(Node base, Node exponent) {
    boolean whole = exponent.isConstant() && exponent.value == Math.rint(exponent.value);
    return operation(
        Node.Kind.POWER, whole ? base : guarded(base), exponent, zeroIf(base.positive));
  }

  public Node log(Node a) {
    return operation(Node.Kind.LOG, guarded(a), a, zeroIf(a.least >= 1));
  }

  public Node exp(Node a) {
    return operation(Node.Kind.EXP, a, a, 0);
  }

  public Node expMinusOne(Node a) {
    return operation(Node.Kind.EXP_MINUS_ONE, a, a, zeroIf(a.positive));
  }

  public Node sqrt(Node a) {
    return operation(Node.Kind.SQRT, guarded(a), a, 0);
  }

  /** The least value. One of +∞ takes no part. */
  public Node min(List<Node> values) {
    return kink(values, 1);
  }

  public Node max(List<Node> values) {
    return kink(values, -1);
  }

  /** Computes all values, and clears all slopes. */
  public void forward() {
    for (int i = 0; i < count; i++) {
      nodes[i].compute();
      nodes[i].slope = 0;
    }
  }

  /** Passes on the slopes that were added to some nodes since {@link #forward}. */
  public void backward() {
    for (int i = count - 1; i >= 0; i--) {
      nodes[i].pullBack();
    }
  }

  /** Finds each node's size at the present values. */
  void measure() {
    for (int i = 0; i < count; i++) {
      nodes[i].measure();
    }
  }

  private Node kink(List<Node> values, int sign) {
    if (values.size() == 1) {
      return values.get(0);
    }
    if (values.stream().allMatch(Node::isConstant)) {
      return Collections.min(values, Comparator.comparingDouble(it -> sign * it.value));
    }
    Kink kink = new Kink(values, sign, stiffness, memory);
    kinks.add(kink);
    return append(new Node(0, kink, zeroIf(values.stream().allMatch(it -> it.positive))));
  }

  private static double zeroIf(boolean positive) {
    return positive ? 0 : Node.UNSIGNED;
  }

  private Node guarded(Node argument) {
    if (!argument.positive && !argument.isConstant()) {
      domain.add(argument);
    }
    return argument;
  }

  private Node operation(Node.Kind kind, Node a, Node b, double least) {
    Node node = new Node(kind, a, b, least);
    if (a.isConstant() && b.isConstant()) {
      node.compute();
      return constant(node.value);
    }
    return append(node);
  }

  private Node append(Node node) {
    nodes = count < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * count);
    nodes[count++] = node;
    return node;
  }
}
