package dev.starris.datasets.mapping;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A guess as lines for a study file. Each value that the shapes do not settle ends in a question
 * mark, which no key accepts, so a guess cannot run before someone has looked at it.
 */
final class GuessedMapping {
  private final List<Guess> guesses;
  private final List<Variable> readings;
  private final Guess best;

  /**
   * Words the first of these guesses.
   *
   * @param guesses all that explain the file equally well
   * @param readings every way to read each array as each hop
   */
  GuessedMapping(List<Guess> guesses, List<Variable> readings) {
    this.guesses = guesses;
    this.readings = readings;
    best = guesses.get(0);
  }

  String text() {
    return "Here is a guess at a mapping for the study file. The file does not settle the values\n"
        + "marked with ?, and they are refused until you have checked them and removed the mark.\n"
        + "  channels {\n"
        + line("g", Hop.G, "base station to surface")
        + line("v", Hop.V, "surface to users")
        + line("d", Hop.D, "base station to users")
        + "    sides = "
        + sides()
        + "\n  }\n";
  }

  private String line(String key, Hop hop, String meaning) {
    List<Variable> variables = best.of(hop);
    if (variables.isEmpty()) {
      return "";
    }
    List<String> others = otherAxes(hop);
    boolean contested =
        guesses.stream().anyMatch(guess -> !names(guess.of(hop)).equals(names(variables)));
    // An array of the right size need not be a link, unless the channel cannot do without it.
    boolean optional = !hasStandardNames(hop) && (hop == Hop.D || variables.size() > 1);
    List<String> names =
        names(variables).stream().map(name -> marked(name, contested || optional)).toList();
    return "    %s { variable = %s, axes = %s, conjugate = %s, gain = 0 dB }  # %s%s\n"
        .formatted(
            key,
            names.size() == 1 ? names.get(0) : names,
            marked(Variable.commonAxes(variables), !others.isEmpty()),
            marked("false", hop != Hop.G && !hasStandardNames(hop)),
            meaning,
            others.isEmpty() ? "" : "; or axes = " + String.join(" or ", others));
  }

  /** The other orders in which the hop's fullest variable fits any of the guesses. */
  private List<String> otherAxes(Hop hop) {
    String axes = Variable.commonAxes(best.of(hop));
    List<String> names = names(best.of(hop));
    return guesses.stream()
        .filter(guess -> names(guess.of(hop)).equals(names))
        .flatMap(guess -> hop == Hop.G ? Stream.of(guess.g()) : fitting(hop, names, guess))
        .map(Variable::axes)
        .filter(other -> other.length() == axes.length() && !other.equals(axes))
        .distinct()
        .toList();
  }

  private Stream<Variable> fitting(Hop hop, List<String> names, Guess guess) {
    return readings.stream()
        .filter(one -> one.hop() == hop && names.contains(one.name()))
        .filter(Sizes.of(guess.g())::fit);
  }

  private String sides() {
    boolean doubtful = !names(best.v()).equals(Hop.V.standardNames());
    return IntStream.range(0, Variable.users(best.v()))
        .mapToObj(user -> marked(user < best.transmissionUsers() ? "t" : "r", doubtful))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private boolean hasStandardNames(Hop hop) {
    return names(best.of(hop)).stream().allMatch(hop::hasStandardOrder);
  }

  private static List<String> names(List<Variable> variables) {
    return variables.stream().map(Variable::name).toList();
  }

  private static String marked(String value, boolean doubtful) {
    return Advice.quoted(doubtful ? value + "?" : value);
  }
}
