package dev.starris.jobs.study;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Reported;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.FigureSettings.Line;
import dev.starris.jobs.study.FigureSettings.Plot;
import dev.starris.jobs.study.FigureSettings.Side;
import dev.starris.jobs.study.FigureSettings.Threshold;
import dev.starris.jobs.study.value.Labels;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.study.value.ValueType;
import dev.starris.jobs.study.value.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keys {@code report.figures.NAME.*} of one figure. They are made when a study has them. */
final class FigureKeys {
  private static final String GROUP = "report.figures.";
  private static final Pattern PATH = Pattern.compile("report\\.figures\\.(\\w[\\w-]{0,59})\\..+");
  private static final Pattern BOUND = Pattern.compile("(?i)\\s*bound\\s+of\\s+(.*)");
  private static final ValueType<Double> NUMBER = Numbers.real(-1e100, 1e100);

  private static final Pattern EXTRA = Pattern.compile("extra[-._](\\w{1,40})");
  private static final ValueType<Measure> QUANTITY =
      new ValueType<>(
          "a measure",
          String.class,
          ValueType.Notation.WORD,
          FigureKeys::measure,
          Measure::name,
          Measure::name);

  private final String name;
  private final List<Key<?>> all = new ArrayList<>();
  private final Key<Plot> plot;
  private final Key<Measure> quantity;
  private final Key<String> along;
  private final Key<String> where;
  private final Key<String> curves;
  private final Key<String> names;
  private final Key<String> threshold;
  private final Key<String> title;
  private final Key<Boolean> notes;
  private final SideKeys x;
  private final SideKeys y;

  private record SideKeys(Key<String> label, Key<Double> from, Key<Double> to, Key<Boolean> log) {}

  private FigureKeys(String name) {
    this.name = name;
    plot = single("plot", Words.oneOf(Plot.class));
    quantity = single("quantity", QUANTITY);
    along = single("along", Words.text("a column"));
    where = single("where", Words.text("COLUMN=VALUE, ..."));
    curves = added(Key.freeList(GROUP + name + ".curves", Words.text("curves")));
    names = added(Key.freeList(GROUP + name + ".names", Labels.TYPE));
    threshold = single("threshold", Words.text("a level of the objective"));
    title = single("title", Labels.TYPE);
    notes = single("notes", Words.flag());
    x = side("x");
    y = side("y");
  }

  static boolean owns(Key<?> key) {
    return key.name().startsWith(GROUP);
  }

  /** Empty if the path is not in this group. */
  static Optional<Key<?>> find(String path) {
    if (!(path + ".").startsWith(GROUP)) {
      return Optional.empty();
    }
    FigureKeys figure = new FigureKeys(nameIn(path));
    List<String> known =
        figure.all.stream()
            .map(key -> key.name().substring(GROUP.length() + figure.name.length() + 1))
            .toList();
    return Optional.of(
        figure.all.stream()
            .filter(key -> key.name().equals(path))
            .findAny()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "a figure has only the keys " + String.join(", ", known))));
  }

  /** In the order of their names. */
  static List<FigureSettings> settings(Draft draft) {
    return draft.values().keys().stream()
        .filter(FigureKeys::owns)
        .map(key -> nameIn(key.name()))
        .distinct()
        .map(name -> new FigureKeys(name).read(draft))
        .toList();
  }

  private static Measure measure(String typed) {
    Matcher extra = EXTRA.matcher(typed.strip());
    List<Measure> known =
        Stream.concat(Measure.ALWAYS.stream(), Stream.of(Reported.TIME, Reported.extra("NAME")))
            .toList();
    return extra.matches()
        ? Reported.extra(extra.group(1))
        : Words.oneOf(known, Measure::name).parse().apply(typed);
  }

  private static String nameIn(String path) {
    Matcher parts = PATH.matcher(path);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "write a figure as in report.figures.NAME { plot = mean }, with at most 60 letters, digits, - and _ in its name");
    }
    return parts.group(1);
  }

  private FigureSettings read(Draft draft) {
    Values values = draft.values();
    FigureSettings figure =
        new FigureSettings(
            name,
            given(values, plot).orElse(Plot.MEAN),
            given(values, quantity),
            given(values, along).map(typed -> ReportKeys.axis(typed, draft, along)),
            selection(given(values, where).orElse(""), draft, where),
            lines(draft),
            given(values, threshold).map(typed -> threshold(typed, draft)),
            given(values, title),
            given(values, notes).orElse(true),
            read(x, draft),
            read(y, draft));
    require(
        figure.plot() == Plot.OUTAGE || figure.threshold().isEmpty(),
        draft,
        threshold,
        "only plot = outage has a threshold");
    require(
        figure.plot() == Plot.MEAN || figure.quantity().isEmpty(),
        draft,
        quantity,
        "only plot = mean can show another quantity than the objective");
    require(
        figure.runsAlongAColumn() || figure.along().isEmpty(),
        draft,
        along,
        "this plot runs along the objective's level or the iteration. For an outage along a column, give a threshold");
    boolean ofObjective = figure.plot() == Plot.MEAN && figure.quantity().isEmpty();
    require(
        ofObjective || figure.curves().stream().noneMatch(Line::bound),
        draft,
        curves,
        "only a plot of the objective's mean can show a bound");
    return figure;
  }

  private List<Line> lines(Draft draft) {
    List<String> chosen = draft.values().all(curves);
    List<String> labels = draft.values().all(names);
    require(
        labels.isEmpty() || labels.size() == chosen.size(),
        draft,
        names,
        "give one name for each of the %s entries of curves, not %s"
            .formatted(chosen.size(), labels.size()));
    List<Line> lines = new ArrayList<>();
    for (String typed : chosen) {
      Matcher bound = BOUND.matcher(typed);
      boolean isBound = bound.matches();
      Optional<String> label =
          labels.stream().skip(lines.size()).findFirst().filter(it -> !it.isBlank());
      lines.add(
          new Line(selection(isBound ? bound.group(1) : typed, draft, curves), isBound, label));
    }
    return lines;
  }

  private static Selection selection(String typed, Draft draft, Key<?> key) {
    return Selection.parse(typed, column -> ReportKeys.column(column, draft, key));
  }

  private Threshold threshold(String typed, Draft draft) {
    try {
      if (typed.matches("(?is).*hz.*w\\s*")) {
        return new Threshold(
            NUMBER.parse().apply(typed.replaceFirst("(?i)\\s*b.*", "")), "bit/s/Hz/W");
      }
      if (typed.matches("(?is).*hz.*")) {
        return new Threshold(
            Numbers.rate(0, 1e6).parse().apply(typed), Unit.BITS_PER_HERTZ.symbol());
      }
      return typed.matches("(?s).*\\p{L}\\s*")
          ? new Threshold(Numbers.power().parse().apply(typed), Unit.DBM.symbol())
          : new Threshold(NUMBER.parse().apply(typed), "");
    } catch (IllegalArgumentException e) {
      throw draft.refusal(threshold.name() + ": " + e.getMessage(), List.of(threshold));
    }
  }

  private static Side read(SideKeys keys, Draft draft) {
    Values values = draft.values();
    Side side =
        new Side(
            given(values, keys.label),
            given(values, keys.from).orElse(Double.NaN),
            given(values, keys.to).orElse(Double.NaN),
            given(values, keys.log));
    require(
        !(side.from() >= side.to()), draft, keys.from, "it must be less than " + keys.to.name());
    require(
        !side.log().orElse(false) || !(side.from() <= 0 || side.to() <= 0),
        draft,
        keys.log,
        "a logarithmic axis needs limits above 0");
    return side;
  }

  private static void require(boolean holds, Draft draft, Key<?> key, String reason) {
    if (!holds) {
      throw draft.refusal(key.name() + ": " + reason, List.of(key));
    }
  }

  private static <T> Optional<T> given(Values values, Key<T> key) {
    return values.all(key).stream().findFirst();
  }

  private SideKeys side(String axis) {
    return new SideKeys(
        single(axis + ".label", Labels.TYPE),
        single(axis + ".from", NUMBER),
        single(axis + ".to", NUMBER),
        single(axis + ".log", Words.flag()));
  }

  private <T> Key<T> single(String key, ValueType<T> type) {
    return added(Key.optional(GROUP + name + "." + key, type));
  }

  private <T> Key<T> added(Key<T> key) {
    all.add(key);
    return key;
  }
}
