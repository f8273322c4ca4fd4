package dev.starris.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads a formula by recursive descent, and checks its names and axes on the way. A wrong one gets
 * an {@link IllegalArgumentException} that marks the place.
 */
public final class Parser {
  /** How deep brackets, signs and powers may stand inside one another. */
  public static final int MAX_NESTING = 32;

  private final Source source;
  private final Vocabulary vocabulary;
  private int next;
  private int nesting;

  private Parser(String text, Vocabulary vocabulary) {
    source = new Source(text);
    this.vocabulary = vocabulary;
  }

  /** A formula with a single value. */
  public static Expression objective(String text, Vocabulary vocabulary) {
    Parser parser = new Parser(text, vocabulary);
    Expression objective = parser.sum();
    if (parser.atComparison()) {
      throw parser.refusal(parser.peek(), "an objective compares nothing: move this to subject-to");
    }
    parser.expectEnd();
    if (objective.axis() != Axis.SINGLE) {
      throw parser.refusal(
          parser.source.tokens.get(0),
          "an objective is one number, but this has one for each "
              + objective.axis().each
              + ": put sum, mean, min or max around it");
    }
    return objective;
  }

  /** A comparison, or a chain of them such as {@code 1 <= rate <= 2}. */
  public static List<Comparison> constraint(String text, Vocabulary vocabulary) {
    Parser parser = new Parser(text, vocabulary);
    List<Comparison> chain = new ArrayList<>();
    Expression left = parser.sum();
    while (parser.atComparison()) {
      Token sign = parser.take();
      Expression right = parser.sum();
      parser.commonAxis(sign, List.of(left, right));
      chain.add(
          sign.is(">=")
              ? new Comparison(right, left, false)
              : new Comparison(left, right, sign.is("==")));
      left = right;
    }
    parser.expectEnd();
    if (chain.isEmpty()) {
      throw parser.refusal(parser.peek(), "a constraint needs <= or >=, as in rate >= 1");
    }
    return chain;
  }

  private Expression sum() {
    Expression left = product();
    while (peek().is("+") || peek().is("-")) {
      Token sign = take();
      left = applied(sign, sign.is("+") ? Operation.ADD : Operation.SUBTRACT, left, product());
    }
    return left;
  }

  private Expression product() {
    Expression left = signed();
    while (peek().is("*") || peek().is("/")) {
      Token sign = take();
      left = applied(sign, sign.is("*") ? Operation.MULTIPLY : Operation.DIVIDE, left, signed());
    }
    return left;
  }

  /** As in mathematics, -x^2 is -(x^2), and x^y^z is x^(y^z). */
  private Expression signed() {
    Token first = peek();
    if (nesting++ > MAX_NESTING) {
      throw refusal(first, "a formula may be nested at most " + MAX_NESTING + " deep: simplify it");
    }
    Expression value;
    if (skip("-")) {
      value = applied(first, Operation.SUBTRACT, new Expression.Literal(0), signed());
    } else if (skip("+")) {
      value = signed();
    } else {
      value = indexed();
      value = peek().is("^") ? applied(take(), Operation.POWER, value, signed()) : value;
    }
    nesting--;
    return value;
  }

  private Expression indexed() {
    Expression list = atom();
    if (!peek().is("[")) {
      return list;
    }
    if (list.axis() == Axis.SINGLE) {
      throw refusal(peek(), "this is a single number, so it takes no index");
    }
    take();
    Token index = take();
    int length = vocabulary.lengths().getOrDefault(list.axis(), 1000);
    if (!index.text().matches("[0-9]{1,9}") || Integer.parseInt(index.text()) >= length) {
      throw refusal(
          index,
          "the index must be a whole number from 0 to %s, as there is a value for each %s"
              .formatted(length - 1, list.axis().each));
    }
    expect("]");
    return new Expression.Indexed(list, Integer.parseInt(index.text()));
  }

  private Expression atom() {
    Token token = take();
    if (token.kind() == Token.Kind.NUMBER) {
      double value = Double.parseDouble(token.text());
      if (Double.isInfinite(value)) {
        throw refusal(token, "this number is too large: keep it below 1e308");
      }
      return new Expression.Literal(value);
    }
    if (token.kind() == Token.Kind.NAME) {
      return peek().is("(") ? call(token) : value(token);
    }
    if (!token.is("(")) {
      throw refusal(token, "a number, a name or \"(\" is missing before " + token.quoted());
    }
    Expression inside = sum();
    expect(")");
    return inside;
  }

  private Expression value(Token name) {
    Axis own = vocabulary.own().get(name.text());
    if (own != null) {
      return new Expression.Own(name.text(), own);
    }
    if (function(name).isPresent()) {
      throw refusal(name, name.text() + " is a function: put its argument in ( )");
    }
    Quantity quantity =
        Quantity.named(name.text())
            .orElseThrow(() -> refusal(name, vocabulary.unknownValue(name.text())));
    String reason = vocabulary.absent().get(quantity);
    if (reason != null) {
      throw refusal(name, reason);
    }
    return new Expression.Measured(quantity);
  }

  private Expression call(Token name) {
    if (vocabulary.own().containsKey(name.text()) || Quantity.named(name.text()).isPresent()) {
      throw refusal(
          peek(), name.text() + " is no function: write an index as [0], and a product with *");
    }
    Operation function =
        function(name).orElseThrow(() -> refusal(name, Vocabulary.unknownFunction(name.text())));
    take();
    List<Expression> arguments = new ArrayList<>(List.of(sum()));
    while (peek().is(",")) {
      if (!function.takesSeveral()) {
        throw refusal(peek(), name.text() + " takes one argument, and decimals take a point");
      }
      take();
      arguments.add(sum());
    }
    expect(")");
    return function.reduces() && arguments.size() == 1
        ? new Expression.Reduced(function, arguments.get(0))
        : new Expression.Applied(function, arguments, commonAxis(name, arguments));
  }

  private static Optional<Operation> function(Token name) {
    return Operation.functions().filter(it -> it.word().equals(name.text())).findAny();
  }

  private Expression applied(Token sign, Operation operation, Expression left, Expression right) {
    List<Expression> both = List.of(left, right);
    return new Expression.Applied(operation, both, commonAxis(sign, both));
  }

  private Axis commonAxis(Token at, List<Expression> arguments) {
    List<Axis> axes =
        arguments.stream()
            .map(Expression::axis)
            .filter(it -> it != Axis.SINGLE)
            .distinct()
            .toList();
    if (axes.size() > 1) {
      throw refusal(
          at,
          "one side has a value for each %s, and the other for each %s: use sum, min, max or an index"
              .formatted(axes.get(0).each, axes.get(1).each));
    }
    return axes.isEmpty() ? Axis.SINGLE : axes.get(0);
  }

  private boolean atComparison() {
    return peek().is("<=") || peek().is(">=") || peek().is("==");
  }

  private void expect(String sign) {
    if (!skip(sign)) {
      throw surprise('"' + sign + '"');
    }
  }

  private void expectEnd() {
    if (peek().kind() != Token.Kind.END) {
      throw surprise("an operator or the end");
    }
  }

  private IllegalArgumentException surprise(String expected) {
    Token found = peek();
    String hint = "";
    if (found.text().matches("(?i)dB[mW]?|[mun]?W|bits?|bps")) {
      hint = ": a formula takes no units, as powers are in W and rates in bit/s/Hz";
    } else if (found.is(",")) {
      hint = ": decimals take a point, and each constraint has its own quotes";
    } else if (found.kind() == Token.Kind.NAME || found.is("(")) {
      hint = ": a product needs *";
    }
    return refusal(found, expected + " was expected here, not " + found.quoted() + hint);
  }

  private boolean skip(String sign) {
    boolean there = peek().is(sign);
    next += there ? 1 : 0;
    return there;
  }

  private Token peek() {
    return source.tokens.get(Math.min(next, source.tokens.size() - 1));
  }

  private Token take() {
    Token token = peek();
    next++;
    return token;
  }

  private IllegalArgumentException refusal(Token at, String reason) {
    return source.refusal(at.place(), reason);
  }
}
