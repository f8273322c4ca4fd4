package dev.starris.jobs.figure;

import static dev.starris.jobs.figure.Series.Mark.FILLED;
import static dev.starris.jobs.figure.Series.Mark.OPEN;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.jobs.OutsideTool;
import dev.starris.jobs.figure.Series.Sample;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class FigureTest {
  private static final String TEXT = "<b>R&D</b> \"50%\" #1 a_b^c ~{x} $y$ \\end −3";

  /** A line with a gap, a filled marker and an interval without a low end. */
  private static final Figure CURVE =
      new Figure(
          TEXT,
          Scale.spanning("Elements M", List.of(10.0, 20.0, 30.0, 40.0)),
          Scale.covering(TEXT, DoubleStream.of(-11, 11)),
          List.of(
              new Series(
                  "A&B",
                  "D55E00",
                  Marker.WEDGE,
                  true,
                  List.of(
                      new Sample(10, 10, 9, 11, OPEN),
                      new Sample(20, 0, NEGATIVE_INFINITY, 4, FILLED),
                      Sample.exact(30, NaN, OPEN),
                      new Sample(40, -10, -11, -9, OPEN)))),
          List.of(),
          List.of(TEXT));

  private static final Figure WORDS_AND_DECADES =
      new Figure(
          "Words",
          Scale.words("Kind", List.of("a, b", TEXT)),
          Scale.decades("Violation", DoubleStream.of(1e-16, 0.3)),
          List.of(
              new Series(
                  "C",
                  "0072B2",
                  Marker.SQUARE,
                  false,
                  List.of(Sample.exact(0, 1e-16, OPEN), Sample.exact(1, 1e-8, OPEN)))),
          Stream.of(Marker.CROSS, Marker.PLUS, Marker.ASTERISK)
              .map(
                  marker ->
                      new Series(
                          TEXT + marker,
                          "E69F00",
                          marker,
                          false,
                          List.of(Sample.exact(1, 1e-4, OPEN))))
              .toList(),
          List.of());

  @Test
  void markersStandWhereTheAxesSayInAnyLocale() throws Exception {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    String svg;
    try {
      svg = CURVE.files("f").get("f.svg");
    } finally {
      Locale.setDefault(before);
    }
    String[] place =
        select(svg, "//*[@class='series']/*[@transform][last()]/@transform").split("[( )]", -1);
    assertThat(Double.parseDouble(place[1])).isCloseTo(number(svg, "//*[.='40']/@x"), within(0.1));
    double centreOfLabel = number(svg, "//*[.='−10']/@y") - 4.5;
    assertThat(Double.parseDouble(place[2])).isCloseTo(centreOfLabel, within(0.1));
    assertThat(number(svg, "count(//*[@class='series']/*[@transform])")).isEqualTo(3);
    assertThat(number(svg, "count(//*[@class='series']/*[@transform][@fill='none'])")).isEqualTo(2);
    assertThat(number(svg, "count(//*[local-name()='polyline'])")).isEqualTo(2);
    assertThat(svg).doesNotContain("NaN", "Infinity");
  }

  @Test
  void textStaysTextInSvg() throws Exception {
    String svg = CURVE.files("f").get("f.svg");
    assertThat(select(svg, "//*[local-name()='title']")).isEqualTo(TEXT);
    assertThat(number(svg, "count(//*[local-name()='b'])")).isZero();
  }

  @Test
  void aLogarithmicScaleSpacesDecadesEvenly() {
    assertThat(WORDS_AND_DECADES.y().fraction(1e-4)).isCloseTo(0.75, within(1e-12));
  }

  @Test
  void latexSetsThePictures(@TempDir Path directory) throws Exception {
    OutsideTool.working("pgfplots", "kpsewhich", "pgfplots.sty");
    for (Map<String, String> files : List.of(CURVE.files("a"), WORDS_AND_DECADES.files("b"))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.writeString(directory.resolve(file.getKey()), file.getValue());
      }
    }
    Files.writeString(
        directory.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{pgfplots}"
            + "\\begin{document}\\input{a}\\par\\input{b}\\end{document}");
    String log =
        OutsideTool.run(directory, OutsideTool.find("pdflatex"), "-halt-on-error", "paper");
    assertThat(log).contains("Output written on paper.pdf (1 page");
    assertThat(directory.resolve("a.tex")).content().contains("{(10,10) (20,0)}", "{(40,-10)}");
  }

  @Property(seed = "1", tries = 300)
  void aScaleHoldsItsValuesAndHasAFewTicks(
      @ForAll @DoubleRange(min = -400, max = 400) double low,
      @ForAll @DoubleRange(min = 0, max = 300) double span) {
    Scale scale = Scale.covering("", DoubleStream.of(low, NaN, low + span));
    assertThat(scale.min()).isLessThan(low);
    assertThat(scale.max()).isGreaterThan(low + span);
    assertThat(scale.ticks()).hasSizeBetween(3, 11);
    assertThat(scale.ticks())
        .allMatch(tick -> Double.parseDouble(tick.text().replace('−', '-')) == tick.value());
  }

  private static double number(String svg, String path) throws XPathExpressionException {
    return Double.parseDouble(select(svg, path));
  }

  private static String select(String svg, String path) throws XPathExpressionException {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(path, new InputSource(new StringReader(svg)));
  }
}
