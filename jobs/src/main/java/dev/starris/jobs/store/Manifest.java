package dev.starris.jobs.store;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import dev.starris.datasets.BadInputException;
import dev.starris.jobs.json.Json;
import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.OldFormats;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What the rows of a result folder mean, and what made them.
 *
 * @param meaning the settings without a column that all its rows share, unless they are defaults
 * @param runs the studies that added to it, the latest last
 */
public record Manifest(Map<String, String> meaning, List<Run> runs) {
  static final String FILE = FolderFiles.MANIFEST;
  static final String NEXT_FILE = FILE + FolderFiles.UNFINISHED;
  private static final String FORMAT_KEY = "starris-format";
  private static final int FORMAT = 3;

  /** A resolved study, as HOCON, and the versions of what ran it. */
  public record Run(String study, String engine, String spark, String java) {
    private static Run of(Config run) {
      return new Run(
          run.getString("study"),
          run.getString("engine"),
          run.getString("spark"),
          run.getString("java"));
    }

    private Map<String, String> fields() {
      return new TreeMap<>(Map.of("study", study, "engine", engine, "spark", spark, "java", java));
    }
  }

  static Manifest parse(String json, String folder) {
    try {
      Config config =
          ConfigFactory.parseString(
              json, ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON));
      int format = config.getInt(FORMAT_KEY);
      if (format > FORMAT) {
        throw new BadInputException(
            ("%s is in result format %s, and this starris reads only up to format %s."
                    + " Use a newer starris, or choose another --out.")
                .formatted(folder, format, FORMAT));
      }
      Map<String, String> meaning = new TreeMap<>();
      config.getObject("meaning").unwrapped().forEach((k, v) -> meaning.put(k, String.valueOf(v)));
      OldFormats.liftMeaning(meaning);
      return new Manifest(meaning, config.getConfigList("runs").stream().map(Run::of).toList());
    } catch (ConfigException notOurs) {
      throw new BadInputException(
          "%s/%s is damaged, or was not written by starris. Restore it, or choose another --out."
              .formatted(folder, FILE));
    }
  }

  public String latestStudy() {
    return runs.get(runs.size() - 1).study();
  }

  String latestEngine() {
    return runs.isEmpty() ? "" : runs.get(runs.size() - 1).engine();
  }

  String json() {
    List<Map<String, String>> history = runs.stream().map(Run::fields).toList();
    return Json.indented(
        new TreeMap<>(Map.of(FORMAT_KEY, FORMAT, "meaning", meaning, "runs", history)));
  }

  /** This manifest with the next one's runs, provided that their rows mean the same. */
  Manifest continuedBy(Manifest next, String folder) {
    refuseIfAny(differences(next), folder);
    Stream<Run> earlier = runs.stream().filter(run -> !next.runs.contains(run));
    return new Manifest(meaning, Stream.concat(earlier, next.runs.stream()).toList());
  }

  /** A line for each key whose meaning the next manifest would change. */
  List<String> differences(Manifest next) {
    TreeSet<String> keys = new TreeSet<>(meaning.keySet());
    keys.addAll(next.meaning.keySet());
    List<String> lines = new ArrayList<>();
    for (String key : keys) {
      String stored = meaning.getOrDefault(key, "the default");
      String asked = next.meaning.getOrDefault(key, "the default");
      if (!stored.equals(asked)) {
        lines.add(
            key.equals("channels.fingerprint")
                ? key + ": the channels differ from the folder's, in their values, sizes or number"
                : "%s: %s in the folder, %s now".formatted(key, stored, asked));
      }
    }
    return lines;
  }

  static void refuseIfAny(List<String> differences, String folder) {
    if (!differences.isEmpty()) {
      throw new BadInputException(
          ("This study would change the meaning of the rows in %s:\n  %s\n"
                  + "Set these as before, or choose another --out.")
              .formatted(folder, String.join("\n  ", differences)));
    }
  }
}
