package dev.starris.jobs.figure;

import dev.starris.jobs.figure.Series.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Draws one figure from the top down: title, legend, plot, notes. It is 3.5 inches wide. */
final class SvgWriter {
  private static final double WIDTH = 420;
  private static final double UNITS_PER_INCH = 120;
  private static final double MIN_LEFT = 56;
  private static final double RIGHT = WIDTH - 14;
  private static final double PLOT_HEIGHT = 250;
  private static final double FONT = 13;
  private static final double NOTE_FONT = 11;
  private static final double KEY_WIDTH = 38;

  /** Where Helvetica is missing, the font that stands in for it can be this much wider. */
  private static final double WIDER_FONT = 1.1;

  private static final double LINE = 1.5;
  private static final double THIN_LINE = 0.9;

  private static final String CLIPPED = "clip-path=\"url(#plot)\"";

  private final Figure figure;
  private final StringBuilder body = new StringBuilder();
  private final double left;
  private final double top;
  private final double bottom;

  /** The baseline of the last line of text. */
  private double pen = -2;

  SvgWriter(Figure figure) {
    this.figure = figure;
    double labels =
        figure.y().ticks().stream()
            .mapToDouble(tick -> SvgText.width(tick.text(), FONT))
            .max()
            .orElse(0);
    left = Math.max(MIN_LEFT, labels + 25);
    if (!figure.title().isEmpty()) {
      paragraph(figure.title(), FONT);
    }
    legend(figure.series(), LINE);
    legend(figure.referenceKeys(), THIN_LINE);
    top = pen + 9;
    bottom = top + PLOT_HEIGHT;
    axes();
    add("<g %s>", CLIPPED);
    figure.series().forEach(this::bands);
    add("</g>");
    figure.series().forEach(series -> curve(series, LINE));
    figure.references().forEach(series -> curve(series, THIN_LINE));
    pen = bottom + 40;
    figure.notes().forEach(note -> paragraph(note, NOTE_FONT));
  }

  String text() {
    double height = pen + 6;
    return format(
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %.0f %.0f" width="%.2fin" \
        height="%.3fin" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" \
        font-size="%.0f">
        <title>%s</title>
        <rect width="100%%" height="100%%" fill="white"/>
        %s</svg>
        """,
        WIDTH,
        height,
        WIDTH / UNITS_PER_INCH,
        height / UNITS_PER_INCH,
        FONT,
        Markup.xml(figure.title()),
        body);
  }

  private void paragraph(String text, double size) {
    for (String line : SvgText.wrap(text, size, RIGHT - left)) {
      pen += size + 4;
      add(
          "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.0f\" text-anchor=\"middle\">%s</text>",
          (left + RIGHT) / 2, pen, size, Markup.svg(line));
    }
  }

  private void legend(List<Series> keys, double lineWidth) {
    List<Series> row = new ArrayList<>();
    for (Series key : keys) {
      if (!row.isEmpty() && rowWidth(row) + entryWidth(key) > WIDTH) {
        legendRow(row, lineWidth);
        row.clear();
      }
      row.add(key);
    }
    if (!row.isEmpty()) {
      legendRow(row, lineWidth);
    }
  }

  private static double rowWidth(List<Series> keys) {
    return keys.stream().mapToDouble(SvgWriter::entryWidth).sum();
  }

  private void legendRow(List<Series> keys, double lineWidth) {
    pen += FONT + 6;
    double width = Math.min(WIDTH, rowWidth(keys));
    double x = Math.min((left + RIGHT - width) / 2, WIDTH - width) + 3;
    for (Series series : keys) {
      add("<g stroke=\"#%s\" fill=\"#%1$s\">", series.colour());
      if (series.joined()) {
        add(
            "<path d=\"M%.1f %.1fh%.0f\" stroke-width=\"%.1f\"%s/>",
            x, pen - 4.5, KEY_WIDTH - 4, lineWidth, series.dash().svgAttribute());
      }
      if (!series.joined() || (lineWidth == LINE && series.marker() != Marker.BAR)) {
        marker(series.marker(), x + KEY_WIDTH / 2 - 2, pen - 4.5, lineWidth != LINE);
      }
      add("</g>");
      // A name that is wider than the figure is set smaller.
      double size = FONT * Math.min(1, (WIDTH - KEY_WIDTH) / (entryWidth(series) - KEY_WIDTH));
      add(
          "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.1f\">%s</text>",
          x + KEY_WIDTH, pen, size, Markup.svg(series.name()));
      x += entryWidth(series);
    }
  }

  private static double entryWidth(Series series) {
    return KEY_WIDTH + WIDER_FONT * SvgText.width(series.name(), FONT) + 7;
  }

  private void axes() {
    add("<g font-size=\"%.1f\">", tickFont());
    for (Scale.Tick tick : figure.x().ticks()) {
      if (figure.x().kind() != Scale.Kind.WORDS) {
        add(
            "<path d=\"M%.1f %.1fV%.1f\" stroke=\"#%s\"/>",
            x(tick.value()), top, bottom, grid(tick));
      }
      label(x(tick.value()), bottom + 17, "middle", Markup.svg(tick.text()));
    }
    add("</g>");
    for (Scale.Tick tick : figure.y().ticks()) {
      add("<path d=\"M%.1f %.1fH%.1f\" stroke=\"#%s\"/>", left, y(tick.value()), RIGHT, grid(tick));
      label(left - 5, y(tick.value()) + 4.5, "end", Markup.svg(tick.text()));
    }
    add(
        "<clipPath id=\"plot\"><path d=\"M%.1f %.1fH%.1fV%.1fH%1$.1fz\"/></clipPath>",
        left, top, RIGHT, bottom);
    add(
        "<path d=\"M%.1f %.1fH%.1fV%.1fH%1$.1fz\" fill=\"none\" stroke=\"black\"/>",
        left, top, RIGHT, bottom);
    label((left + RIGHT) / 2, bottom + 36, "middle", Markup.svg(figure.x().title()));
    add("<g transform=\"rotate(-90)\">");
    label(-(top + bottom) / 2, 14, "middle", Markup.svg(figure.y().title()));
    add("</g>");
  }

  /** Smaller than usual where the x axis's labels would touch each other or the figure's edge. */
  private double tickFont() {
    double size = FONT;
    double lastPlace = 0;
    double lastWidth = 0;
    for (Scale.Tick tick : figure.x().ticks(true)) {
      double place = x(tick.value());
      double width = SvgText.width(tick.text() + " ", 1);
      size = Math.min(size, 2 * (place - lastPlace) / (width + lastWidth));
      size = Math.min(size, 2 * (WIDTH - place) / width);
      lastPlace = place;
      lastWidth = width;
    }
    return size;
  }

  private static String grid(Scale.Tick tick) {
    return tick.text().isEmpty() ? "f1f1f1" : "e2e2e2";
  }

  private void bands(Series series) {
    for (List<Sample> band : series.bands()) {
      if (band.size() == 1) {
        Sample bar = band.get(0);
        add(
            "<path d=\"M%.1f %.2fh6m-3 0V%.2fm-3 0h6\" fill=\"none\" stroke=\"#%s\"/>",
            x(bar.x()) - 3, y(bar.high()), y(bar.low()), series.colour());
      } else {
        List<String> outline = new ArrayList<>();
        band.forEach(sample -> outline.add(0, at(sample.x(), sample.high())));
        band.forEach(sample -> outline.add(at(sample.x(), sample.low())));
        add(
            "<polygon points=\"%s\" fill=\"#%s\" fill-opacity=\"0.15\"/>",
            String.join(" ", outline), series.colour());
      }
    }
  }

  private void curve(Series series, double lineWidth) {
    add("<g class=\"series\" stroke=\"#%s\" fill=\"#%1$s\">", series.colour());
    for (List<Sample> line : series.lines()) {
      add(
          "<polyline points=\"%s\" fill=\"none\" stroke-width=\"%.1f\" stroke-linejoin=\"round\"%s %s/>",
          String.join(" ", line.stream().map(sample -> at(sample.x(), sample.y())).toList()),
          lineWidth,
          series.dash().svgAttribute(),
          CLIPPED);
    }
    for (Sample sample : series.marked()) {
      marker(series.marker(), x(sample.x()), y(sample.y()), sample.filled());
    }
    for (Sample sample : series.ringed()) {
      add("<circle cx=\"%.2f\" cy=\"%.2f\" r=\"9\" fill=\"none\"/>", x(sample.x()), y(sample.y()));
    }
    add("</g>");
  }

  private void marker(Marker marker, double x, double y, boolean filled) {
    add(
        "<path transform=\"translate(%.2f %.2f)\" d=\"%s\"%s/>",
        x, y, marker.path(), filled ? "" : " fill=\"none\" stroke-width=\"1.2\"");
  }

  private void label(double x, double y, String anchor, String markup) {
    if (!markup.isEmpty()) {
      add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, markup);
    }
  }

  private String at(double x, double y) {
    return format("%.2f,%.2f", x(x), y(y));
  }

  private double x(double value) {
    return left + (RIGHT - left) * figure.x().fraction(value);
  }

  private double y(double value) {
    return bottom - PLOT_HEIGHT * figure.y().fraction(value);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
  private void add(String template, Object... values) {
    body.append(format(template, values)).append('\n');
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
