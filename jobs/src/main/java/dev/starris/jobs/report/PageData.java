package dev.starris.jobs.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Reported;
import dev.starris.jobs.metric.Statistic;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.Manifest;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.ReportSettings;
import dev.starris.jobs.study.Setting;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.value.Words;
import dev.starris.jobs.summary.Distribution;
import dev.starris.jobs.summary.Label;
import dev.starris.jobs.summary.PairedDifference;
import dev.starris.jobs.summary.PointSummary;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the page's script draws from, as JSON. It names a point by its place in {@code points},
 * where it stands once for each of its scenarios.
 */
final class PageData {
  private final ObjectNode root = new ObjectMapper().createObjectNode();
  private final Map<List<Point>, Integer> places = new HashMap<>();
  private final Findings findings;

  /** What is plotted beside the objectives. */
  private final List<Measure> quantities;

  PageData(
      Findings findings,
      List<Comparison> comparisons,
      List<Panel> panels,
      Overlay overlay,
      Manifest manifest,
      ReportSettings settings) {
    this.findings = findings;
    Stream.of("quantities", "figures").forEach(root::putArray);
    root.put("bounds", settings.bounds()).put("bands", settings.bands());
    List<Scenario> scenarios = comparisons.stream().map(Comparison::scenario).toList();
    List<Point> points = scenarios.stream().flatMap(it -> it.points().stream()).toList();
    points.stream()
        .collect(
            Collectors.groupingBy(
                point -> Label.of(point).id(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(this::addMetric);
    quantities = panels.stream().flatMap(this::quantities).distinct().toList();
    for (Measure measure : quantities) {
      add("quantities", Label.of(measure, points))
          .put("section", measure instanceof Reported ? "work" : "achieved");
    }
    List<Axis> axes = Scenario.varying(scenarios);
    root.putPOJO("axes", axes.stream().map(Axis::title).toList());
    scenarios.stream()
        .flatMap(scenario -> scenario.curves().keySet().stream())
        .distinct()
        .sorted()
        .forEach(this::add);
    Map<Scenario, Caption> captions = Panels.captions(scenarios);
    for (Comparison comparison : comparisons) {
      add(comparison, Objects.requireNonNull(captions.get(comparison.scenario())), axes);
    }
    panels.forEach(panel -> add(panel, overlay.on(panel)));
    root.putArray("scenes").addAll(ScenePlans.of(points));
    manifest.runs().forEach(this::add);
  }

  void addWarnings(List<String> warnings) {
    root.putPOJO("warnings", warnings);
  }

  /** Shows this file of a figure in a section of the page, if it is the picture. */
  void addFigure(String section, String caption, String name, String text) {
    if (name.endsWith(".svg")) {
      ObjectNode node = root.withArray("figures").addObject();
      node.put("section", section).put("caption", caption).put("name", name).put("svg", text);
    }
  }

  /** Safe inside a script element, which only a "<" can end. */
  String json() {
    return root.toString().replace("<", "\\u003c");
  }

  private Stream<Measure> quantities(Panel panel) {
    return Stream.concat(panel.achieved().stream(), findings.work(panel).stream());
  }

  private void addMetric(List<Point> same) {
    List<PointSummary> points = same.stream().map(findings::of).toList();
    Metric metric = same.get(0).metric();
    Label label = Label.of(metric, same);
    Unit unit = metric.unit();
    ObjectNode node = add("metrics", label);
    node.put("title", label.title()).put("heading", label.heading());
    node.put("higherIsBetter", metric.higherIsBetter());
    node.put("differenceUnit", unit.differenceSymbol())
        .put("stepsPerUnit", unit.gridStepsPerUnit());
    if (unit.isFloating()) {
      node.put("digits", points.stream().mapToInt(PointSummary::digits).max().orElseThrow());
      node.put(
          "exactDigits",
          points.stream().mapToInt(it -> it.distribution().digits()).min().orElseThrow());
    }
  }

  private ObjectNode add(String list, Label label) {
    Unit unit = label.measure().unit();
    ObjectNode node = root.withArray(list).addObject();
    node.put("id", label.id()).put("axisTitle", label.axisTitle());
    return node.put("unit", unit.symbol()).put("decimals", unit.decimals());
  }

  private void add(Curve curve) {
    ObjectNode node = root.withArray("curves").addObject();
    node.put("name", curve.name()).putPOJO("values", curve.values());
    node.put("colour", "#" + curve.colour()).put("marker", curve.marker().path());
    node.putPOJO("dash", curve.dash().lengths());
  }

  private void add(Comparison comparison, Caption caption, List<Axis> axes) {
    Scenario scenario = comparison.scenario();
    ObjectNode node = root.withArray("scenarios").addObject();
    node.put("traffic", scenario.traffic()).put("caption", caption.text());
    node.put("slug", caption.slug());
    scenario
        .curves()
        .forEach(
            (curve, point) -> {
              places.put(List.of(scenario.lead(), point), places.size());
              node.withArray("points").add(place(scenario, point));
              add(point, curve, axes);
            });
    ArrayNode pairs = node.putArray("pairs");
    for (Comparison.Pair pair : comparison.pairs()) {
      PairedDifference difference = pair.difference();
      Unit unit = pair.point().metric().unit();
      if (!Double.isFinite(difference.in(unit))) {
        continue;
      }
      ObjectNode entry = pairs.addObject();
      entry
          .put("point", place(scenario, pair.point()))
          .put("reference", place(scenario, pair.reference()));
      entry.put("difference", rounded(difference.in(unit), unit)).put("pairs", difference.pairs());
      entry.put("lower", difference.lower()).put("higher", difference.higher());
      difference.halfWidth(unit).ifPresent(half -> entry.put("halfWidth", rounded(half, unit)));
    }
  }

  private void add(Point point, Curve curve, List<Axis> axes) {
    PointSummary rows = findings.of(point);
    ObjectNode node = root.withArray("points").addObject();
    node.put("id", point.id()).put("curve", curve.position()).put("metric", Label.of(point).id());
    ArrayNode values = node.putArray("values");
    for (Axis axis : axes) {
      Object value = axis.valueAt(point);
      values.add(value == null ? "" : axis.text(value));
    }
    for (RowStatus status : RowStatus.values()) {
      node.put(Words.name(status), rows.count(status));
    }
    node.put("leftOut", rows.leftOut(rows.metric()));
    for (Statistic statistic : Statistic.values()) {
      put(node, Words.name(statistic), rows.get(statistic), rows.metric());
    }
    findings
        .adjusted(point, rows.metric())
        .ifPresent(
            mean ->
                describe(point, rows.metric(), node.putObject("adjusted"))
                    .put("rows", mean.controlRows()));
    ObjectNode samples = node.putObject("quantities");
    quantities.forEach(measure -> describe(point, measure, samples.putObject(measure.name())));
    node.put("traffic", Words.name(point.demand().traffic()));
    node.put("theirs", point.designer().isPresent());
    node.put("heavy_tail", rows.heavyTail());
    ArrayNode steps = node.putArray("steps");
    for (Distribution.Step step : rows.distribution().steps()) {
      steps.add(Double.isFinite(step.level()) ? (Double) step.level() : null).add(step.rows());
    }
  }

  private ObjectNode describe(Point point, Measure measure, ObjectNode node) {
    Series.Sample sample = findings.sample(0, point, measure);
    put(node, "y", sample.y(), measure);
    put(node, "low", sample.low(), measure);
    put(node, "high", sample.high(), measure);
    return node.put("leftOut", findings.of(point).leftOut(measure));
  }

  private static void put(ObjectNode node, String name, double figure, Measure measure) {
    if (Double.isFinite(figure)) {
      node.put(name, rounded(figure, measure.unit()));
    }
  }

  private void add(Panel panel, List<Overlay.Group> references) {
    ObjectNode node = root.withArray("panels").addObject();
    node.put("metric", panel.objective());
    node.put("column", panel.column()).put("traffic", panel.traffic());
    node.put("caption", panel.caption().text()).put("slug", panel.caption().slug());
    PanelNotes notes = new PanelNotes(findings, panel);
    node.putPOJO("x", panel.x()).putPOJO("notes", notes.of(panel.metric()));
    ObjectNode quantityNotes = node.putObject("quantityNotes");
    quantities(panel).forEach(it -> quantityNotes.putPOJO(it.name(), notes.of(it)));
    ArrayNode stops = node.putArray("stops");
    panel
        .onCurves()
        .forEach(stop -> stops.addArray().add(stop.x()).add(place(stop.scenario(), stop.point())));
    ArrayNode levels = node.putArray("levels");
    for (Panel.Level level : panel.levels()) {
      ObjectNode line = levels.addObject().put("name", level.name());
      line.put("point", place(level.stop().scenario(), level.stop().point()));
      line.putPOJO("dash", level.dash().lengths());
    }
    ArrayNode groups = node.putArray("overlay");
    references.forEach(group -> describe(group, groups.addObject()));
  }

  private static void describe(Overlay.Group group, ObjectNode node) {
    Series series = group.series();
    node.put("curve", group.curve() == null ? -1 : group.curve().position());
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

  private int place(Scenario scenario, Point point) {
    return Objects.requireNonNull(places.get(List.of(scenario.lead(), point)));
  }

  private static double rounded(double value, Unit unit) {
    return unit.isFloating() ? value : Math.rint(value * 1e6) / 1e6;
  }
}
