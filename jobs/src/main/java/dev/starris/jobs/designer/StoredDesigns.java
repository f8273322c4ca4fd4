package dev.starris.jobs.designer;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.Sha256;
import dev.starris.datasets.file.ArrayFiles;
import dev.starris.jobs.row.Submission;
import dev.starris.jobs.row.Submissions;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import dev.starris.model.Channel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The designs in a file or folder, each given to the points that it is meant for and fits. */
final class StoredDesigns implements Submissions {
  private record Match(String file, DesignStack designs) {}

  /** One file for a point, or one for each of its realizations. */
  private final Map<String, List<Match>> byPoint = new LinkedHashMap<>();

  private final List<String> warnings = new ArrayList<>();

  /** The files of a folder mostly hold the same variables, which need one warning. */
  private final Set<String> remarks = new HashSet<>();

  private final List<String> unused = new ArrayList<>();
  private final String fingerprint;

  StoredDesigns(ByteSource source, List<Point> points, Consumer<String> notes) {
    Sha256 hash = new Sha256();
    List<String> forOtherPoints = new ArrayList<>();
    List<PointColumn> columns = PointColumn.in(points);
    for (DesignFile file :
        ArrayFiles.read(
            source, (name, arrays, order) -> DesignFile.read(name, arrays, order, columns))) {
      if (!file.holdsDesigns()) {
        warnings.add(
            file.name()
                + " has neither c_t nor c_r, but "
                + file.contents()
                + ": save the M complex coefficients sqrt(β)·exp(jθ) under those names, not angles or diagonal matrices");
        continue;
      }
      file.addTo(hash);
      List<Point> meant = points.stream().filter(file.limits()::admit).toList();
      if (meant.isEmpty()) {
        forOtherPoints.add(
            file.name()
                + " is for "
                + file.limits().text()
                + ", and the study has no such point for this designer");
      } else {
        place(file, meant);
      }
    }
    fingerprint = hash.shortHex();
    if (byPoint.isEmpty()) {
      warnings.addAll(forOtherPoints);
      throw new BadInputException(
          warnings.isEmpty()
              ? source.name() + " holds no .npz, .mat, .h5 or .npy files"
              : warnings.get(0));
    }
    byPoint
        .values()
        .forEach(matches -> requireEnough(source, matches, points.get(0).realizations()));
    notes.accept(
        String.format(
            Locale.ROOT,
            "Read %s: designs for %,d of %,d points",
            source.name(),
            byPoint.size(),
            points.size()));
    warnings.addAll(unused);
    warnings.forEach(warning -> notes.accept("warning: " + warning));
    noteSharedFile(points, columns, notes);
  }

  /** One surface may be meant for a whole sweep, so this is no warning. */
  private void noteSharedFile(
      List<Point> points, List<PointColumn> columns, Consumer<String> notes) {
    Map<String, Point> firstServed = new HashMap<>();
    for (Point point : points) {
      for (Match match : byPoint.getOrDefault(point.id(), List.of())) {
        Point first = firstServed.computeIfAbsent(match.file(), file -> point);
        List<String> differing =
            columns.stream()
                .filter(
                    column ->
                        !first.equals(point)
                            && !Objects.equals(first.cell(column), point.cell(column)))
                .map(PointColumn::name)
                .toList();
        if (!differing.isEmpty()) {
          notes.accept(
              "%s serves points that differ in %s. If it was made for one of them, add that point's value to it as a scalar."
                  .formatted(match.file(), String.join(" and ", differing)));
          return;
        }
      }
    }
  }

  String fingerprint() {
    return fingerprint;
  }

  Set<String> pointIds() {
    return Set.copyOf(byPoint.keySet());
  }

  @Override
  public Submission at(Point point, long realization, Channel channel) {
    List<Match> matches = Objects.requireNonNull(byPoint.get(point.id()));
    int index = Math.toIntExact(realization);
    return matches.size() == 1
        ? matches.get(0).designs().get(index, channel)
        : matches.get(index).designs().get(0, channel);
  }

  /** Only a file that fits no point in its format's usual layout is tried in the other one. */
  private void place(DesignFile file, List<Point> points) {
    for (Point point : points) {
      try {
        Strays.refuseMisnamed(file.strays(), file.arrays(), point);
      } catch (UnfitDesign unfit) {
        throw new BadInputException("in " + file.name() + ", " + unfit.getMessage(), unfit);
      }
    }
    Set<Part> useful =
        file.arrays().given().stream()
            .filter(part -> points.stream().anyMatch(point -> !part.shapesAt(point).isEmpty()))
            .collect(Collectors.toSet());
    points.stream()
        .flatMap(point -> Strays.remark(file.strays(), file.arrays(), point, useful).stream())
        .findFirst()
        .filter(remarks::add)
        .ifPresent(remark -> unused.add("in " + file.name() + ", " + remark));
    List<String> misfits = addWhereItFits(file, points);
    if (misfits.size() < points.size()) {
      return;
    }
    String layouts = "c_t and c_r are S×M and w is S×K×N, or M×S and N×K×S in a .mat file";
    if (addWhereItFits(file.reversed(), points).size() < points.size()) {
      warnings.add(
          "%s was read with its axes in reverse, since %s. Usually %s"
              .formatted(file.name(), file.contents(), layouts));
    } else {
      warnings.add(
          "%s fits no point of the study: %s. There %s, where %s"
              .formatted(file.name(), misfits.get(0), file.contents(), layouts));
    }
  }

  /** Gives the reason for each point that the file does not fit. */
  private List<String> addWhereItFits(DesignFile file, List<Point> points) {
    List<String> misfits = new ArrayList<>();
    for (Point point : points) {
      try {
        Match match = new Match(file.name(), DesignStack.ofAny(file.arrays(), point));
        byPoint.computeIfAbsent(point.id(), id -> new ArrayList<>()).add(match);
      } catch (UnfitDesign unfit) {
        misfits.add(String.valueOf(unfit.getMessage()));
      }
    }
    return misfits;
  }

  private static void requireEnough(ByteSource source, List<Match> matches, long realizations) {
    int count = matches.stream().mapToInt(match -> match.designs().count()).sum();
    if (matches.size() > 1 && count > matches.size()) {
      throw new BadInputException(
          "%s and %s are for the same point: tell them apart by a scalar such as sinr_db, or keep one"
              .formatted(matches.get(0).file(), matches.get(1).file()));
    }
    if (count < realizations) {
      throw new BadInputException(
          "%s has designs for only %s of the study's %s realizations: store more, or set realizations or designers.NAME.realizations to %2$s"
              .formatted(
                  matches.size() == 1 ? matches.get(0).file() : source.name(),
                  count,
                  realizations));
    }
  }
}
