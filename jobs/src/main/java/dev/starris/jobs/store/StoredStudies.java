package dev.starris.jobs.store;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Role;
import dev.starris.jobs.study.Setting;
import dev.starris.jobs.study.Study;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Puts a study into a manifest, and gets a folder's points back out of one. */
public final class StoredStudies {
  private StoredStudies() {}

  /** The manifest of a folder that only this study has run in. */
  public static Manifest manifest(Study study, String sparkVersion) {
    String engine = StoredStudies.class.getPackage().getImplementationVersion();
    Manifest.Run run =
        new Manifest.Run(
            study.render(),
            Objects.requireNonNullElse(engine, "not packaged"),
            sparkVersion,
            Runtime.version().toString());
    return new Manifest(meaning(study), List.of(run));
  }

  /** The points of every study that has run in the folder, by their ids. */
  public static Map<String, Point> points(Manifest manifest) {
    Map<String, Point> points = new HashMap<>();
    for (Manifest.Run run : manifest.runs()) {
      Study.parse(run.study()).points().forEach(point -> points.put(point.id(), point));
    }
    return points;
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
