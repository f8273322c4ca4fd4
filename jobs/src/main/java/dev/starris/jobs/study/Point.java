package dev.starris.jobs.study;

import dev.starris.SolverSettings;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Sha256;
import dev.starris.datasets.fading.EstimationError;
import dev.starris.datasets.fading.Scene;
import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.model.Demand;
import dev.starris.model.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One combination of a study's axes: a problem to solve on each realization. Immutable. */
public final class Point {
  private static final Map<String, Integer> PLACES =
      PointColumn.ALL.stream()
          .collect(Collectors.toMap(PointColumn::name, PointColumn.ALL::indexOf));

  private final String id;
  private final List<@Nullable Object> cells;
  private final List<@Nullable Object> choices;
  private final List<List<String>> together;
  private final ChannelShape shape;
  private final int channelGroup;
  private final Supplier<ChannelSource> channels;
  private final @Nullable Scene scene;
  private final Optional<EstimationError> estimationError;
  private final Demand demand;
  private final SchemeChoice scheme;
  private final UserDesigner designer;
  private final Parameters parameters;
  private final long realizations;
  private final Surface surface;
  private final SolverSettings settings;
  private final int settingsGroup;
  private final long seed;

  Point(
      Values values,
      int channelGroup,
      Supplier<ChannelSource> channels,
      Demand demand,
      Surface surface,
      SolverSettings settings,
      int settingsGroup) {
    this.id = id(values);
    this.cells = cells(values, key -> key.cell(values));
    this.choices =
        cells(values, key -> PlacedUsers.decide(values, key) ? null : key.choice(values));
    this.together = Together.columns(values);
    this.shape = GeometryKeys.shape(values);
    this.channelGroup = channelGroup;
    this.channels = channels;
    this.scene = RunKeys.generated(values) ? FadingKeys.scene(values) : null;
    this.estimationError = EstimationKeys.error(values);
    this.demand = demand;
    this.scheme = values.get(SurfaceKeys.SCHEMES);
    this.designer = values.get(DesignerKeys.DESIGNER);
    this.parameters = values.get(DesignerKeys.PARAMETERS);
    this.realizations = Math.min(values.get(RunKeys.REALIZATIONS), values.get(DesignerKeys.LIMIT));
    this.surface = surface;
    this.settings = settings;
    this.settingsGroup = settingsGroup;
    this.seed = values.get(RunKeys.SEED);
  }

  /**
   * A hash, in 16 hexadecimal digits, of all that gives this point's rows their meaning. It stays
   * the same when the study gains points or realizations, and when a release gains keys.
   */
  public String id() {
    return id;
  }

  /** The values of {@link PointColumn#ALL}, in that order; null where a key has no effect. */
  public List<@Nullable Object> cells() {
    return cells;
  }

  /** Its value in one of the columns of {@link PointColumn#in}, or of {@link PointColumn#ALL}. */
  public @Nullable Object cell(PointColumn column) {
    return valueIn(cells, column);
  }

  /** As {@link #choice(int)}, for any column that {@link #cell} takes. */
  public @Nullable Object choice(PointColumn column) {
    return valueIn(choices, column);
  }

  private @Nullable Object valueIn(List<@Nullable Object> listed, PointColumn column) {
    if (column.name().startsWith(Parameters.PREFIX)) {
      return parameters.cell(column);
    }
    return column.name().startsWith(NamedKeys.CONSTANTS)
        ? demand.aim().constants().get(column.name().substring(NamedKeys.CONSTANTS.length()))
        : listed.get(Objects.requireNonNull(PLACES.get(column.name())));
  }

  /**
   * What the study chose for the column at this place in {@link PointColumn#ALL}. Unlike a cell, it
   * is null exactly where the study had no choice, and so may be a word such as "continuous".
   */
  public @Nullable Object choice(int column) {
    return choices.get(column);
  }

  /** The groups of columns that its study swept in step. */
  public List<List<String>> together() {
    return together;
  }

  /** What this point optimises. */
  public Metric metric() {
    return Metric.of(demand.objective(), demand.aim().maximizes());
  }

  /**
   * What a reader needs beside the metric of these points. The power of a design for an estimate
   * says nothing of what the users get, and no objective tells whether its floors still hold.
   */
  public static List<Measure> achieved(Stream<Point> points) {
    return points.anyMatch(it -> it.estimationError.isPresent() && it.hasTargets())
        ? List.of(Measure.TARGETS_MET, Metric.SUM_RATE, Metric.MIN_RATE)
        : List.of();
  }

  /** Whether a design must meet targets, floors or constraints, beside its budget. */
  public boolean hasTargets() {
    return !demand.aim().constraints().isEmpty()
        || demand.aim().harvestFloorWatts() > 0
        || IntStream.range(0, demand.users()).anyMatch(user -> demand.sinr(user) > 0);
  }

  public ChannelShape shape() {
    return shape;
  }

  /** Equal for the points of one study that see the same channels. Such points are neighbours. */
  public int channelGroup() {
    return channelGroup;
  }

  /** Sets up this point's channels, which may read a file: keep the result. */
  public ChannelSource openChannels() {
    return channels.get();
  }

  /** Where everything stands; empty if the channels come from a file. */
  public Optional<Scene> scene() {
    return Optional.ofNullable(scene);
  }

  /** Empty if designers know the true channels. */
  public Optional<EstimationError> estimationError() {
    return estimationError;
  }

  public Demand demand() {
    return demand;
  }

  public SchemeChoice scheme() {
    return scheme;
  }

  /** Empty where starris makes the design. */
  public Optional<UserDesigner> designer() {
    return Optional.of(designer).filter(it -> !it.equals(UserDesigner.NONE));
  }

  /** Those of its designer; none where starris makes the design. */
  public Parameters parameters() {
    return parameters;
  }

  /**
   * The most that it gets: the study's number, or fewer if its designer has a number of its own.
   */
  public long realizations() {
    return realizations;
  }

  /** Its scheme is the {@link SchemeChoice#rule}, so {@link #scheme} is what tells points apart. */
  public Surface surface() {
    return surface;
  }

  public SolverSettings settings() {
    return settings;
  }

  /** Equal for the points of one study that have the same settings, and so can share a solver. */
  public int settingsGroup() {
    return settingsGroup;
  }

  /**
   * What a designer draws from on this realization. It is made from the study's seed, is the same
   * at every point, and has 53 bits, which any reader of JSON holds exactly.
   */
  public long designSeed(long realization) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() ^ realization).nextLong()
        >>> 11;
  }

  private static String id(Values values) {
    Sha256 hash = new Sha256();
    values.keys().stream()
        .filter(key -> key.role().changesMeaning() && !values.isDefault(key))
        .map(key -> key.idLine(values))
        .sorted()
        .forEach(hash::add);
    return hash.shortHex();
  }

  private static List<@Nullable Object> cells(
      Values values, Function<Key<?>, @Nullable Object> cellOf) {
    List<@Nullable Object> cells =
        new ArrayList<>(Collections.nCopies(PointColumn.ALL.size(), null));
    for (Key<?> key : Keys.ALL) {
      Object cell = key.role() == Role.AXIS ? cellOf.apply(key) : null;
      if (cell != null) {
        cells.set(PointColumn.ALL.indexOf(PointColumn.of(key)), cell);
      }
    }
    String constants =
        NamedKeys.constants(values).entrySet().stream()
            .map(it -> it.getKey() + "=" + Numbers.plain(it.getValue()))
            .collect(Collectors.joining(", "));
    cells.set(
        PointColumn.ALL.indexOf(PointColumn.CONSTANTS), constants.isEmpty() ? null : constants);
    return Collections.unmodifiableList(cells);
  }
}
