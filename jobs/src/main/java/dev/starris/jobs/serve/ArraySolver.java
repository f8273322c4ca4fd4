package dev.starris.jobs.serve;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.row.LocalRows;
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
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves channels that a client holds, with the rows that {@code solve --channels} would give.
 * Reading a study costs more than solving a small channel, so a loop over channels reads it once.
 */
final class ArraySolver {
  private static final int MAX_STUDIES = 64;

  /** All that a study for one channel depends on, apart from the channel's entries. */
  private record Problem(List<String> settings, List<Integer> sizes, boolean direct) {
    static Problem of(List<String> settings, Channel channel) {
      return new Problem(
          settings,
          List.of(
              channel.elements(), channel.antennas(), channel.transmissionUsers(), channel.users()),
          channel.d().isPresent());
    }
  }

  private record Prepared(List<Point> points, RowSolver solver) {}

  private final Map<Problem, Prepared> prepared = new HashMap<>();

  /** The rows of each realization in turn. A study that is kept warns only when it is read. */
  List<ResultRow> solve(
      @Nullable String studyFile,
      List<String> settings,
      List<Channel> channels,
      Consumer<String> warnings) {
    // A study file may change between calls, and a mapping changes the channels themselves.
    if (channels.size() > 1
        || studyFile != null
        || settings.stream().anyMatch(ArraySolver::mapsChannels)) {
      return solveAll(study(studyFile, settings, channels, warnings));
    }
    if (prepared.size() >= MAX_STUDIES) {
      prepared.clear();
    }
    Channel channel = channels.get(0);
    Prepared ready =
        prepared.computeIfAbsent(
            Problem.of(settings, channel),
            unused ->
                new Prepared(study(null, settings, channels, warnings).points(), new RowSolver()));
    return ready.points().stream()
        .map(point -> ready.solver().solve(point, 0, channel, iteration -> {}))
        .toList();
  }

  private static boolean mapsChannels(String setting) {
    return setting.toLowerCase(Locale.ROOT).contains("channels");
  }

  private static Study study(
      @Nullable String studyFile,
      List<String> settings,
      List<Channel> channels,
      Consumer<String> warnings) {
    MemoryFile file = new MemoryFile(channels);
    Study study =
        Study.load(
            studyFile,
            Stream.concat(Stream.of("realizations=null"), settings.stream()).toList(),
            MemoryFile.NAME,
            path -> path.equals(MemoryFile.NAME) ? file : ByteSource.local(path));
    study.warnings().forEach(warnings);
    return study;
  }

  private static List<ResultRow> solveAll(Study study) {
    List<ResultRow> rows = new ArrayList<>();
    new LocalRows<ResultRow>(study.points(), (solver, point, index) -> solver.solve(point, index))
        .solve(0, study.realizations(), Runtime.getRuntime().availableProcessors(), rows::addAll);
    return rows;
  }
}
