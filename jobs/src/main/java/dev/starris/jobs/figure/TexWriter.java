package dev.starris.jobs.figure;

import dev.starris.jobs.figure.Series.Sample;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;

/** A figure as a pgfplots picture, with its data inside and in the document's own fonts. */
final class TexWriter {
  private static final MathContext DIGITS = new MathContext(8);

  /** Sizes of the legend, in letters. */
  private static final int ROW_WIDTH = 56;

  private static final int KEY_WIDTH = 9;

  private final Figure figure;
  private final List<String> lines = new ArrayList<>();

  private TexWriter(Figure figure) {
    this.figure = figure;
  }

  static String text(Figure figure) {
    return new TexWriter(figure).picture();
  }

  private String picture() {
    lines.add("% Needs \\usepackage{pgfplots}. Use it with \\input.");
    lines.add("\\begin{tikzpicture}[font=\\footnotesize]");
    defineColours(figure.series(), "series");
    defineColours(figure.references(), "reference");
    defineColours(figure.referenceKeys(), "key");
    lines.add("\\begin{axis}[");
    lines.add(
        "  scale only axis, width=7.2cm, height=5.2cm, grid style={black!12},"
            + " minor grid style={black!5},");
    axis("x", figure.x());
    axis("y", figure.y());
    lines.add(
        "  legend columns="
            + legendColumns()
            + ", legend style={/tikz/every even column/.append style={column sep=1em}},");
    // The usual key is so short that its marker hides the pattern of its line.
    lines.add("  legend cell align=left, legend image code/.code={");
    lines.add("    \\draw[#1, mark repeat=2, mark phase=2]");
    lines.add("      plot coordinates {(0cm,0cm) (0.42cm,0cm) (0.84cm,0cm)};},");
    lines.add(
        "  legend style={at={(0.5,1)}, anchor=south, draw=none, fill=none, font=\\scriptsize}]");
    for (int i = 0; i < figure.series().size(); i++) {
      bands(figure.series().get(i), colour(i));
    }
    for (int i = 0; i < figure.series().size(); i++) {
      curve(figure.series().get(i), colour(i), "thick");
    }
    for (int i = 0; i < figure.references().size(); i++) {
      curve(figure.references().get(i), "reference" + i, "thin");
    }
    for (int i = 0; i < figure.series().size(); i++) {
      legendEntry(figure.series().get(i), colour(i));
    }
    lines.add("\\end{axis}");
    text("above", "above north", Markup.tex(figure.title()));
    text("below, font=\\scriptsize", "below south", String.join("\\par ", paragraphsBelow()));
    lines.add("\\end{tikzpicture}%");
    return String.join("\n", lines) + "\n";
  }

  /** The anchor lies beyond all else of the axis, however tall its legend is. */
  private void text(String options, String anchor, String words) {
    if (!words.isEmpty()) {
      lines.add(
          "\\node[%s, text width=7.2cm, align=flush center] at (current axis.%s) {%s};"
              .formatted(options, anchor, words));
    }
  }

  /** For pgfplots, -1 puts all entries in one row. */
  private int legendColumns() {
    IntSummaryStatistics widths =
        figure.series().stream()
            .mapToInt(it -> Markup.plain(it.name()).length() + KEY_WIDTH)
            .summaryStatistics();
    return widths.getSum() <= ROW_WIDTH ? -1 : Math.max(1, ROW_WIDTH / widths.getMax());
  }

  private void defineColours(List<Series> series, String prefix) {
    for (int i = 0; i < series.size(); i++) {
      lines.add("\\definecolor{" + prefix + i + "}{HTML}{" + series.get(i).colour() + "}");
    }
  }

  /** The references' keys stand with the notes, which leaves the legend to the curves. */
  private List<String> paragraphsBelow() {
    List<String> paragraphs = new ArrayList<>();
    for (Series key : figure.referenceKeys()) {
      String colour = "key" + paragraphs.size();
      String drawing =
          key.joined()
              ? key.dash().texOption() + "] (0,0) -- (0.7,0)"
              : "only marks, "
                  + key.marker().texOptions(colour, true)
                  + "] plot coordinates {(0,0)}";
      paragraphs.add(
          "\\tikz[baseline=-0.6ex]{\\draw[%s, %s;} %s"
              .formatted(colour, drawing, Markup.tex(key.name())));
    }
    figure.notes().forEach(note -> paragraphs.add(Markup.tex(note)));
    return paragraphs;
  }

  private void axis(String axis, Scale scale) {
    lines.add(
        "  " + axis + "label={" + Markup.tex(scale.title()) + "}, " + axis + "label near ticks,");
    String kind =
        switch (scale.kind()) {
          case LINEAR -> "#majorgrids, scaled # ticks=false";
          case LOGARITHMIC ->
              "#majorgrids, #minorgrids, #mode=log, minor #tick={"
                  + join(scale.ticks(false), tick -> number(scale, tick.value()), ",")
                  + "}";
          case WORDS ->
              join(scale.ticks(), Scale.Tick::text, "  ").length() > ROW_WIDTH
                  ? "# tick label style={rotate=35, anchor=north east}"
                  : "# tick label style={text height=1.5ex}";
        };
    String ticks = join(scale.ticks(true), tick -> number(scale, tick.value()), ",");
    lines.add(
        "  %s, #min=%s, #max=%s, #tick={%s},"
            .formatted(kind, number(scale, scale.min()), number(scale, scale.max()), ticks)
            .replace("#", axis));
    String texts = join(scale.ticks(true), tick -> "{" + Markup.tex(tick.text()) + "}", ",");
    lines.add("  " + axis + "ticklabels={" + texts + "},");
  }

  private void bands(Series series, String colour) {
    for (List<Sample> band : series.bands()) {
      List<String> outline = new ArrayList<>();
      band.forEach(sample -> outline.add(0, at(sample.x(), sample.high())));
      band.forEach(sample -> outline.add(at(sample.x(), sample.low())));
      plot(
          band.size() == 1 ? colour + ", mark=-" : "draw=none, fill opacity=0.15, fill=" + colour,
          outline);
    }
  }

  private void curve(Series series, String colour, String width) {
    for (List<Sample> line : series.lines()) {
      plot(colour + ", " + width + ", " + series.dash().texOption(), places(line));
    }
    for (boolean filled : List.of(false, true)) {
      plot(
          colour + ", only marks, " + series.marker().texOptions(colour, filled),
          places(series.marked().stream().filter(sample -> sample.filled() == filled).toList()));
    }
    plot(colour + ", only marks, mark=o, mark size=5.2pt", places(series.ringed()));
  }

  private void legendEntry(Series series, String colour) {
    String line = series.joined() ? "thick, " + series.dash().texOption() : "only marks";
    boolean marked = !series.joined() || series.marker() != Marker.BAR;
    lines.add(
        "\\addlegendimage{%s, %s, %s}"
            .formatted(
                colour, line, marked ? series.marker().texOptions(colour, false) : "no marks"));
    lines.add("\\addlegendentry{" + Markup.tex(series.name()) + "}");
  }

  private void plot(String options, List<String> places) {
    if (!places.isEmpty()) {
      lines.add("\\addplot[forget plot, " + options + "]");
      lines.add("  coordinates {" + String.join(" ", places) + "};");
    }
  }

  private List<String> places(List<Sample> samples) {
    return samples.stream().map(sample -> at(sample.x(), sample.y())).toList();
  }

  private String at(double x, double y) {
    return "("
        + number(figure.x(), figure.x().clamp(x))
        + ","
        + number(figure.y(), figure.y().clamp(y))
        + ")";
  }

  private static String colour(int series) {
    return "series" + series;
  }

  /** TeX computes with few digits. Where they would not do, an axis runs from 0 to 1 instead. */
  private static String number(Scale scale, double value) {
    double span = scale.max() - scale.min();
    boolean extreme =
        scale.kind() == Scale.Kind.LINEAR
            && (span < 1e-4 * Math.max(1, Math.abs(scale.max())) || span > 1e6);
    return BigDecimal.valueOf(extreme ? (value - scale.min()) / span : value)
        .round(DIGITS)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static <T> String join(List<T> items, Function<T, String> text, String separator) {
    return String.join(separator, items.stream().map(text).toList());
  }
}
