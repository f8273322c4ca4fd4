package dev.starris.jobs.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** The pattern of a line, which tells it from the others in grey and lets them show through. */
public enum Dash {
  SOLID,
  DASHED(6, 3.5),
  DASH_DOT(8, 2.5, 1.5, 2.5),
  SHORT(2.5, 2.5),
  LONG(13, 3.5),
  DASH_DOT_DOT(8, 2.5, 1.5, 2.5, 1.5, 2.5),
  LOOSE(4, 6),
  LONG_SHORT(12, 2.5, 4, 2.5),
  PAIRS(4, 2, 4, 7),
  SPARSE(1.5, 6),
  LONG_DOT(18, 3, 1.5, 3),
  DOT_PAIRS(1.5, 2, 1.5, 7),
  DOTTED(1, 2.5);

  private static final double POINTS_PER_UNIT = 0.6;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<Double> lengths;

  Dash(double... lengths) {
    this.lengths = DoubleStream.of(lengths).boxed().toList();
  }

  /** Drawn and left out in turn, in the units of the SVG. Empty for a solid line. */
  public List<Double> lengths() {
    return lengths;
  }

  String svgAttribute() {
    List<String> texts = lengths.stream().map(String::valueOf).toList();
    return texts.isEmpty() ? "" : " stroke-dasharray=\"" + String.join(" ", texts) + "\"";
  }

  String texOption() {
    List<String> parts = new ArrayList<>();
    for (double length : lengths) {
      String state = parts.size() % 2 == 0 ? "on" : "off";
      parts.add(String.format(Locale.ROOT, "%s %.1fpt", state, POINTS_PER_UNIT * length));
    }
    return parts.isEmpty() ? "solid" : "dash pattern=" + String.join(" ", parts);
  }
}
