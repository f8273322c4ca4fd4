package dev.starris.jobs.serve;

import dev.starris.Baseline;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.Division;
import dev.starris.jobs.designer.Designers;
import dev.starris.jobs.designer.Source;
import dev.starris.jobs.row.LocalRows;
import dev.starris.jobs.row.Numbering;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.model.Channel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves channels that a client holds, with the rows that {@code solve --channels} would give.
 * Reading a study costs more than solving a small channel, so a loop over channels reads it once.
 */
final class ArraySolver {
  private static final int MAX_STUDIES = 64;

  /** Fewer designs often seem to follow another convention by chance. */
  private static final int LEAST_TO_JUDGE = 8;

  private static final String WARNING = "warning: ";

  /** All that a study for one channel depends on, apart from the channel's entries. */
  private record Problem(
      List<String> settings, List<Integer> sizes, boolean direct, Division surfaces) {
    static Problem of(List<String> settings, Channel channel) {
      return new Problem(
          settings,
          List.of(
              channel.elements(), channel.antennas(), channel.transmissionUsers(), channel.users()),
          channel.d().isPresent(),
          Division.of(channel));
    }
  }

  private record Prepared(List<Point> points, RowSolver solver) {}

  private final Map<Problem, Prepared> prepared = new HashMap<>();

  /** The last call with several channels whose draws began at realization 0: its first channel. */
  private @Nullable Long lastBatch;

  /**
   * The rows of each realization in turn. A study that is kept warns only when it is read.
   *
   * @param designs a file to score, as the designer "mine"
   * @param chosen null if the client has not said which realizations its channels are
   */
  List<ResultRow> solve(
      @Nullable String studyFile,
      List<String> settings,
      List<Channel> channels,
      @Nullable String designs,
      @Nullable Numbering chosen,
      Consumer<String> warnings) {
    Numbering usual = channels.size() == 1 ? Numbering.BY_CONTENT : Numbering.FROM_ZERO;
    Numbering numbering = chosen == null ? usual : chosen;
    // A study file may change between calls, and a mapping changes the channels themselves.
    if (channels.size() > 1
        || designs != null
        || studyFile != null
        || settings.stream().anyMatch(ArraySolver::mapsChannels)) {
      try (Designers designers = open(studyFile, settings, channels, designs, warnings)) {
        if (chosen == null
            && channels.size() > 1
            && designers.study().points().stream().anyMatch(ArraySolver::draws)) {
          warnOfRepeatedDraws(channels.get(0), warnings);
        }
        return solveAll(designers, numbering);
      }
    }
    if (prepared.size() >= MAX_STUDIES) {
      prepared.clear();
    }
    Channel channel = channels.get(0);
    Prepared ready =
        prepared.computeIfAbsent(
            Problem.of(settings, channel),
            unused -> {
              try (Designers none = open(null, settings, channels, null, warnings)) {
                return new Prepared(none.study().points(), new RowSolver());
              }
            });
    return ready.points().stream()
        .map(point -> numbering.solve(ready.solver(), point, 0, channel, iteration -> {}))
        .toList();
  }

  private static boolean draws(Point point) {
    return point.scheme().baseline() == Baseline.RANDOM || point.estimationError().isPresent();
  }

  private void warnOfRepeatedDraws(Channel first, Consumer<String> warnings) {
    long batch = Numbering.hash(first);
    if (lastBatch != null && lastBatch != batch) {
      warnings.accept(
          "these channels get the same random draws as those of an earlier call: if they are"
              + " parts of one set, give each call the index of its first channel as realization");
    }
    lastBatch = batch;
  }

  private static boolean mapsChannels(String setting) {
    return setting.toLowerCase(Locale.ROOT).contains("channels");
  }

  private static Designers open(
      @Nullable String studyFile,
      List<String> settings,
      List<Channel> channels,
      @Nullable String designs,
      Consumer<String> warnings) {
    MemoryFile file = new MemoryFile(channels);
    // A study file's number of realizations gives way to the call's channels.
    boolean isLimited = settings.stream().anyMatch(it -> it.startsWith("realizations="));
    Stream<String> all = isLimited ? Stream.empty() : Stream.of("realizations=null");
    Study study =
        Study.load(
            studyFile,
            Stream.concat(all, settings.stream()).toList(),
            MemoryFile.NAME,
            path -> path.equals(MemoryFile.NAME) ? file : ByteSource.local(path));
    Designers designers =
        Designers.open(
            designs == null
                ? List.of()
                : List.of(Source.parse(Source.Kind.FILE, "mine=" + designs)),
            Set.of(),
            study,
            ByteSource::local,
            output -> {},
            note -> {
              if (note.startsWith(WARNING) && channels.size() >= LEAST_TO_JUDGE) {
                warnings.accept(note.substring(WARNING.length()));
              }
            });
    designers.study().warnings().forEach(warnings);
    return designers;
  }

  private static List<ResultRow> solveAll(Designers designers, Numbering numbering) {
    Study study = designers.study();
    List<ResultRow> rows = new ArrayList<>();
    new LocalRows<ResultRow>(
            study.points(),
            numbering.inOrder(designers),
            (solver, point, index) ->
                numbering.solve(
                    solver, point, index, solver.channel(point, index), iteration -> {}))
        .solve(0, study.realizations(), Runtime.getRuntime().availableProcessors(), rows::addAll);
    return rows;
  }
}
