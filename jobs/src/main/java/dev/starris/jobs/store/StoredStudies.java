package dev.starris.jobs.store;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.ErrorRows;
import dev.starris.jobs.store.read.Ranges;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Role;
import dev.starris.jobs.study.Setting;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.UserDesigner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Puts a study into a manifest, and gets a folder's points back out of one. */
public final class StoredStudies {
  /** Every reader of rows tells them apart by these, so any value of them may join a folder. */
  private static final Set<String> LEADING_AXES =
      Set.of(
          "objective",
          "access",
          "base-station.power",
          "schemes",
          "traffic",
          "method",
          "surface.elements",
          "base-station.antennas",
          "sinr.unicast",
          "sinr.multicast");

  private StoredStudies() {}

  /** The manifest of a folder that only this study has run in. */
  public static Manifest manifest(Study study, String sparkVersion) {
    Manifest.Run run =
        new Manifest.Run(study.render(), Build.VERSION, sparkVersion, Runtime.version().toString());
    return new Manifest(meaning(study), List.of(run));
  }

  /** The points of every study that has run in the folder, by their ids. */
  public static Map<String, Point> points(Manifest manifest) {
    Map<String, Point> points = new HashMap<>();
    for (Manifest.Run run : manifest.runs()) {
      studyOf(run).points().forEach(point -> points.put(point.id(), point));
    }
    return points;
  }

  /** The same, once it is sure that these rows of the folder are all at such points. */
  public static Map<String, Point> points(Manifest manifest, Coverage rows, FolderFiles files) {
    Map<String, Point> points = points(manifest);
    if (!points.keySet().containsAll(rows.points())) {
      throw new BadInputException(
          files.displayName()
              + " holds rows of a study that its manifest does not list. Move the files that came"
              + " from another folder out of results/.");
    }
    return points;
  }

  /** Every row that the study may ask for. */
  public static Coverage allRows(Study study) {
    Coverage rows = new Coverage();

    study
        .points()
        .forEach(
            point -> rows.add(point.id(), Ranges.of(0, Math.toIntExact(point.realizations()))));
    return rows;
  }

  /**
   * The rows that a folder holds and a run would not compute again; none if it is new.
   *
   * @param removed the designers whose rows the run takes out first
   * @param warn is told if other builds wrote them
   * @throws dev.starris.datasets.BadInputException if this study must not add to them
   */
  public static Coverage rowsContinuedBy(
      Study study, FolderFiles files, Set<String> removed, Consumer<String> warn)
      throws IOException {
    Optional<FolderContents> contents = FolderContents.read(files);
    Coverage rows = contents.map(found -> found.inventory().coverage()).orElseGet(Coverage::new);
    if (rows.rows() > 0) {
      Manifest stored = contents.orElseThrow().manifest();
      List<String> differences =
          new ArrayList<>(stored.differences(new Manifest(meaning(study), List.of())));
      differences.addAll(replacedConstants(stored, study));
      Manifest.refuseIfAny(differences, files.displayName());
      Coverage kept =
          rows.minus(ErrorRows.in(files, contents.orElseThrow().inventory(), allRows(study)))
              .minus(DesignerRows.among(rows, stored, removed));
      study
          .designers()
          .forEach(designer -> refuseIfChanged(designer, stored, kept, files.displayName()));
      OtherBuilds.warning(stored, Build.VERSION, files.displayName()).ifPresent(warn);
      return kept;
    }
    return rows;
  }

  /**
   * A later release needs no new format for new keys, since a study names only those that it uses.
   */
  private static Study studyOf(Manifest.Run run) {
    try {
      return Study.parse(run.study());
    } catch (BadInputException unknown) {
      throw new BadInputException(
          ("This folder holds a study of starris %s, which this starris (%s) cannot read."
                  + " Use that version or a newer one.\n%s")
              .formatted(run.engine(), Build.VERSION, unknown.getMessage()),
          unknown);
    }
  }

  /** A name is free again while the folder has no row of it, as after a program that never ran. */
  private static void refuseIfChanged(
      UserDesigner asked, Manifest stored, Coverage rows, String folder) {
    String fingerprint = asked.fingerprint();
    boolean hasRows = false;
    for (Manifest.Run run : stored.runs()) {
      for (Point point : studyOf(run).points()) {
        UserDesigner earlier = point.designer().orElse(null);
        if (earlier != null && earlier.name().equals(asked.name())) {
          fingerprint = earlier.fingerprint();
          hasRows |= rows.of(point.id()).count() > 0;
        }
      }
    }
    if (hasRows && !asked.continues(fingerprint)) {
      throw new BadInputException(
          ("%s holds rows of the designer %s, whose command, script or file has changed since."
                  + " Add --redo %2$s to compute them again, or give the new version another name.")
              .formatted(folder, asked.name()));
    }
  }

  /**
   * Where a key has had one value, the folder's readers do not group by it. A second value must
   * then be asked for by listing both, or an edited study would silently mix two kinds of rows.
   */
  private static List<String> replacedConstants(Manifest stored, Study study) {
    Map<String, List<String>> storedValues = new HashMap<>();
    for (Manifest.Run run : stored.runs()) {
      for (Setting setting : studyOf(run).settings()) {
        storedValues
            .computeIfAbsent(setting.key(), key -> new ArrayList<>())
            .addAll(setting.values());
      }
    }
    List<String> lines = new ArrayList<>();
    for (Setting asked : study.settings()) {
      List<String> before =
          storedValues.getOrDefault(asked.key(), List.of()).stream()
              .filter(value -> !value.isEmpty())
              .distinct()
              .toList();
      if (asked.role() == Role.AXIS
          && !LEADING_AXES.contains(asked.key())
          && before.size() == 1
          // Where either side has no formula, the column objective tells the rows apart.
          && !asked.values().contains("")
          && !asked.values().containsAll(before)) {
        lines.add(
            "%s: %s in the folder, %s now (to make it an axis, list the old value too)"
                .formatted(asked.key(), before.get(0), asked.display()));
      }
    }
    return lines;
  }

  /** Defaults are left out, so that a release with more keys can continue an older folder. */
  private static Map<String, String> meaning(Study study) {
    List<Setting> defaults = Study.of().settings();
    Map<String, String> meaning = new TreeMap<>();
    for (Setting setting : study.settings()) {
      boolean shared = setting.role().changesMeaning() && setting.role() != Role.AXIS;
      if (shared && !defaults.contains(setting)) {
        meaning.put(setting.key(), setting.display());
      }
    }
    if (study.storesDesigns()) {
      // Readers of a dataset expect the same columns in all its files.
      meaning.put("output.designs", "true");
    }
    return meaning;
  }
}
