package dev.starris.jobs.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.Manifest;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Setting;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.value.Words;
import dev.starris.jobs.summary.Measure;
import dev.starris.jobs.summary.Summary;
import dev.starris.model.Scheme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the page's script draws from, as JSON. It names a point by its place in {@code points}. */
final class PageData {
  private final ObjectNode root = new ObjectMapper().createObjectNode();
  private final Map<String, Integer> places = new HashMap<>();
  private final Findings findings;

  PageData(
      Summary summary,
      List<Comparison> comparisons,
      List<Panel> panels,
      Overlay overlay,
      Manifest manifest) {
    findings = new Findings(summary);
    root.put("binsPerDb", Distribution.BINS_PER_DB);
    List<Scenario> scenarios = comparisons.stream().map(Comparison::scenario).toList();
    List<Axis> axes = Scenario.varying(scenarios);
    root.putPOJO("axes", axes.stream().map(Axis::title).toList());
    for (Scheme scheme : Scheme.values()) {
      Look look = Look.of(scheme);
      root.withArray("schemes")
          .addObject()
          .put("id", Words.name(scheme))
          .put("name", look.name())
          .put("colour", "#" + look.colour())
          .put("marker", look.marker().path());
    }
    Map<Scenario, Caption> captions = Panels.captions(scenarios);
    for (Comparison comparison : comparisons) {
      add(comparison, Objects.requireNonNull(captions.get(comparison.scenario())), axes);
    }
    panels.forEach(panel -> add(panel, overlay.on(panel)));
    manifest.runs().forEach(this::add);
  }

  /** Safe inside a script element, which only a "<" can end. */
  String json() {
    return root.toString().replace("<", "\\u003c");
  }

  private void add(Comparison comparison, Caption caption, List<Axis> axes) {
    Scenario scenario = comparison.scenario();
    ObjectNode node = root.withArray("scenarios").addObject();
    node.put("traffic", scenario.traffic()).put("caption", caption.text());
    node.put("slug", caption.slug());
    ArrayNode values = node.putArray("values");
    scenario.values(axes).forEach(value -> values.add(value == null ? "" : Axis.text(value)));
    for (Point point : scenario.points()) {
      places.put(point.id(), places.size());
      node.withArray("points").add(place(point));
      add(point, comparison.distribution(point));
    }
    ArrayNode pairs = node.putArray("pairs");
    for (Comparison.Pair pair : comparison.pairs()) {
      PairedDifference difference = pair.difference();
      ObjectNode entry = pairs.addObject();
      entry.put("point", place(pair.point())).put("reference", place(pair.reference()));
      entry.put("db", rounded(difference.decibels())).put("pairs", difference.pairs());
      entry.put("lower", difference.lower()).put("higher", difference.higher());
      difference.halfWidth().ifPresent(half -> entry.put("halfWidth", rounded(half)));
    }
  }

  private void add(Point point, Distribution distribution) {
    ObjectNode node = root.withArray("points").addObject();
    node.put("id", point.id()).put("scheme", Words.name(Scenario.scheme(point)));
    for (RowStatus status : RowStatus.values()) {
      node.put(Words.name(status), findings.of(point).count(status));
    }
    for (Measure measure : Measure.values()) {
      double figure = findings.figure(point, measure);
      if (!Double.isNaN(figure)) {
        node.put(Words.name(measure), rounded(figure));
      }
    }
    node.put("heavy_tail", findings.of(point).heavyTail());
    node.putPOJO("levels", distribution.runs());
  }

  private void add(Panel panel, List<Overlay.Group> references) {
    ObjectNode node = root.withArray("panels").addObject();
    node.put("column", panel.column()).put("traffic", panel.traffic());
    node.put("caption", panel.caption().text()).put("slug", panel.caption().slug());
    node.putPOJO("x", panel.x()).putPOJO("notes", findings.notes(panel));
    ArrayNode stops = node.putArray("stops");
    panel.stops().forEach(stop -> stops.addArray().add(stop.x()).add(place(stop.point())));
    ArrayNode groups = node.putArray("overlay");
    references.forEach(group -> describe(group, groups.addObject()));
  }

  private static void describe(Overlay.Group group, ObjectNode node) {
    Series series = group.series();
    node.put("scheme", group.scheme() == null ? "" : Words.name(group.scheme()));
    node.put("name", series.name()).put("colour", "#" + series.colour());
    node.put("marker", series.marker().path());
    ArrayNode places = node.putArray("places");
    series.samples().forEach(sample -> places.addArray().add(sample.x()).add(sample.y()));
  }

  private void add(Manifest.Run run) {
    ObjectNode node = root.withArray("runs").addObject();
    node.put("engine", run.engine()).put("spark", run.spark()).put("java", run.java());
    node.put("study", run.study());
    List<Setting> defaults = Study.of().settings();
    ArrayNode changed = node.putArray("changed");
    for (Setting setting : Study.parse(run.study()).settings()) {
      if (!defaults.contains(setting)) {
        changed.addArray().add(setting.key()).add(setting.display());
      }
    }
  }

  private int place(Point point) {
    return Objects.requireNonNull(places.get(point.id()));
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e4) / 1e4;
  }
}
