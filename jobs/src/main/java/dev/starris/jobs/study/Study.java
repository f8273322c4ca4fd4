package dev.starris.jobs.study;

import com.typesafe.config.ConfigUtil;
import dev.starris.datasets.ByteSource;
import dev.starris.jobs.study.text.HoconReader;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A resolved and checked study. Immutable, and safe to share between threads. */
public final class Study {
  private final Draft draft;
  private final Values values;
  private final List<Point> points;
  private final Optional<StopRule> stopRule;
  private final List<String> readingWarnings;
  private final ReportSettings report;
  private final List<String> warnings;
  private final @Nullable ChannelFiles file;

  Study(Draft draft, @Nullable ChannelFiles file, List<String> warnings) {
    this.draft = draft;
    this.values = draft.values();
    this.file = file;
    this.report = ReportKeys.settings(draft);
    Sweep sweep = new Sweep(draft, file);
    this.points =
        sweep.points().stream()
            .filter(point -> point.designer().map(it -> it.covers(point)).orElse(true))
            .toList();
    this.stopRule = StopKeys.rule(draft, points);
    this.readingWarnings = warnings;
    this.warnings =
        Stream.of(
                warnings.stream(),
                sweep.warnings().stream(),
                AimWarnings.about(points),
                DistanceCheck.warnings(points),
                draft.designers().idleWarnings(designers()))
            .flatMap(lines -> lines)
            .toList();
  }

  /** The defaults with these {@code KEY=VALUE} overrides. */
  public static Study of(String... overrides) {
    return load(null, List.of(overrides), null, ByteSource::local);
  }

  /**
   * Reads a study as the command line gives it, and its channel file if it has one.
   *
   * @param overrides each as {@code KEY=VALUE}; the last for a key counts
   * @param files finds a file by its path
   * @throws BadInputException with file and line
   */
  public static Study load(
      @Nullable String studyFile,
      List<String> overrides,
      @Nullable String channelFile,
      Function<String, ByteSource> files) {
    return new StudyLoader(studyFile, overrides, channelFile, files).study();
  }

  /**
   * The same, for its channels alone: the solver's limits do not apply.
   *
   * @throws BadInputException also if its points see different channels
   */
  public static Study loadChannels(
      @Nullable String studyFile,
      List<String> overrides,
      @Nullable String channelFile,
      Function<String, ByteSource> files) {
    return new StudyLoader(studyFile, overrides, channelFile, files).channelsOnly();
  }

  /** What a program must know to write this study's channel files, as the fields of JSON. */
  public static Map<String, Object> channelPlan(
      @Nullable String studyFile, List<String> overrides, Function<String, ByteSource> files) {
    return new StudyLoader(studyFile, overrides, ChannelCases.PLACE, files).channelPlan();
  }

  /**
   * The study that {@link #render} wrote. Its channel file is not read until a channel is needed.
   */
  public static Study parse(String rendered, Function<String, ByteSource> files) {
    Draft draft = new Draft(HoconReader.ofText("the stored study", rendered));
    Values values = draft.values();
    ChannelFiles channels = RunKeys.generated(values) ? null : ChannelFiles.expected(draft, files);
    return new Study(draft.withDesigners(draft.designers().stored()), channels, List.of());
  }

  /** The same, with a channel file on the local disk. */
  public static Study parse(String rendered) {
    return parse(rendered, ByteSource::local);
  }

  /** This study with points for these designers beside starris's own, and for no others. */
  public Study withDesigners(List<UserDesigner> users) {
    return new Study(draft.withDesigners(users), file, readingWarnings);
  }

  /** Without starris itself. */
  public List<UserDesigner> designers() {
    return values.all(DesignerKeys.DESIGNER).stream().skip(1).toList();
  }

  /** How long the program of this name may take over one row. */
  public Duration designerTimeout(String name) {
    return draft.designers().timeout(name);
  }

  /**
   * A study file with every key in canonical form. Keys at their defaults are comments, so that a
   * release with fewer keys can read it, as long as the study does not use the others.
   */
  public String render() {
    StringBuilder text = new StringBuilder();
    for (Key<?> key : keys()) {
      Setting setting = key.setting(values);
      if (setting.key().equals(DesignerKeys.DESIGNER.name())) {
        designers().forEach(designer -> text.append(draft.designers().render(designer)));
        continue;
      }
      List<String> quoted = setting.values().stream().map(ConfigUtil::quoteString).toList();
      // With a channel file, the default number of realizations is another.
      boolean comment = values.isDefault(key) && !key.equals(RunKeys.REALIZATIONS);
      text.append(comment ? "# " : "")
          .append(setting.key())
          .append(" = ")
          .append(new Setting(setting.key(), quoted, setting.role()).display())
          .append('\n');
    }
    return text.toString();
  }

  /** Every key, given or not, except the numbers of users where their positions decide them. */
  public List<Setting> settings() {
    return keys().stream().map(key -> key.setting(values)).toList();
  }

  private List<Key<?>> keys() {
    return values.keys().stream().filter(key -> !PlacedUsers.decide(values, key)).toList();
  }

  /** In a fixed order: channels vary most slowly, and schemes fastest. */
  public List<Point> points() {
    return points;
  }

  /** This study, unless it has neither a scheme of starris's nor a designer. */
  public Study requirePoints() {
    if (points.isEmpty()) {
      throw draft.refusal(
          "schemes is empty, and there is no designer: name a scheme, or add --designer NAME=COMMAND or --designs NAME=FILE to run or solve",
          List.of(SurfaceKeys.SCHEMES));
    }
    return this;
  }

  public long realizations() {
    return values.get(RunKeys.REALIZATIONS);
  }

  /** Empty if every point takes all its realizations. */
  public Optional<StopRule> stopRule() {
    return stopRule;
  }

  /** Whether stored rows include their designs. */
  public boolean storesDesigns() {
    return values.get(RunKeys.STORE_DESIGNS);
  }

  public ReportSettings report() {
    return report;
  }

  /** The sizes of the channel file as it was read, if there is one. */
  public Optional<String> channelFileDescription() {
    return Optional.ofNullable(file).map(ChannelFiles::description);
  }

  /** What the study's author should know, though the study can run. */
  public List<String> warnings() {
    return warnings;
  }
}
