package dev.starris.jobs.study.text;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses HOCON into entries, and remembers where each came from. */
public final class HoconReader {
  private static final int MAX_FILES = 50;

  private record Source(@Nullable ByteSource file, List<String> lines) {}

  private final Map<String, Source> sources = new LinkedHashMap<>();
  private int filesRead;

  private HoconReader() {}

  /**
   * The entries of a study file and of the files that it includes. Warns of those that are lost.
   */
  public static List<Entry> ofFile(ByteSource file, Consumer<String> warn) {
    HoconReader reader = new HoconReader();
    List<Entry> entries = reader.entries(() -> reader.parse(file));
    reader.sources.forEach(
        (name, source) -> {
          RepeatedKeys repeated = new RepeatedKeys(name, String.join("\n", source.lines()));
          repeated.withinFile().forEach(warn);
          if (name.equals(file.name())) {
            repeated.lostToIncludes(entries).forEach(warn);
          }
        });
    return entries;
  }

  /** The entries of all {@code --set}s, in order. Warns where one undoes another. */
  public static List<Entry> ofOverrides(List<String> assignments, Consumer<String> warn) {
    List<Entry> entries = assignments.stream().flatMap(one -> ofOverride(one).stream()).toList();
    RepeatedKeys.among(entries).forEach(warn);
    return entries;
  }

  /** The entries of a text that includes nothing. */
  public static List<Entry> ofText(String name, String text) {
    HoconReader reader = new HoconReader();
    return reader.entries(() -> reader.parse(name, text, null));
  }

  /** The entries of one {@code --set KEY=VALUE}. */
  public static List<Entry> ofOverride(String assignment) {
    String where = "--set " + assignment;
    int equals = assignment.indexOf('=');
    if (equals < 1) {
      throw new BadInputException(where + ": write --set KEY=VALUE, without spaces around the =");
    }
    String key = assignment.substring(0, equals).strip();
    String value = assignment.substring(equals + 1).strip();
    if (!value.matches("(?s)[\\[{\"“].*")) {
      // The shell has taken the quotes that a range or a path would need.
      value = ConfigUtil.quoteString(value);
    }
    return ofText(where, StudyText.tidy(key + " = " + value));
  }

  private ConfigObject parse(ByteSource file) {
    if (++filesRead > MAX_FILES) {
      throw new BadInputException(
          file.name() + ": more than " + MAX_FILES + " includes; does a file include itself?");
    }
    return parse(file.name(), StudyText.read(file), file);
  }

  private ConfigObject parse(String name, String text, @Nullable ByteSource file) {
    sources.put(name, new Source(file, text.lines().toList()));
    Includer includer =
        new Includer(
            name,
            path -> {
              if (file == null) {
                throw new BadInputException(name + ": only a study file can include another");
              }
              return parse(file.sibling(path));
            });
    return ConfigFactory.parseString(
            text,
            ConfigParseOptions.defaults()
                .setSyntax(ConfigSyntax.CONF)
                .setOriginDescription(name)
                .setIncluder(includer))
        .root();
  }

  private List<Entry> entries(Supplier<ConfigObject> parser) {
    Map<String, Entry> entries = new TreeMap<>();
    try {
      flatten("", parser.get().toConfig().resolve(ConfigResolveOptions.noSystem()).root(), entries);
    } catch (ConfigException e) {
      throw syntaxError(e);
    } catch (StackOverflowError e) {
      throw new BadInputException(
          String.join(", ", sources.keySet()) + ": brackets are nested too deeply", e);
    }
    return List.copyOf(entries.values());
  }

  private void flatten(String prefix, ConfigObject group, Map<String, Entry> entries) {
    group.forEach(
        (name, value) -> {
          String key = Entry.spelled(prefix + name);
          if (value instanceof ConfigObject inner) {
            flatten(key + ".", withAKey(key, inner), entries);
            return;
          }
          List<ConfigValue> items = value instanceof ConfigList list ? list : List.of(value);
          Entry entry =
              new Entry(
                  key,
                  items.stream().map(item -> item(key, item)).toList(),
                  source(value.origin()).file(),
                  where(value.origin()));
          Entry twin = entries.put(key, entry);
          if (twin != null) {
            throw new BadInputException(
                entry.where()
                    + ": "
                    + key
                    + " is also set, in another spelling, at "
                    + twin.where()
                    + "; remove one");
          }
        });
  }

  /** An empty group leaves no entry, but an empty figure asks for one with all its defaults. */
  private static ConfigObject withAKey(String key, ConfigObject group) {
    return group.isEmpty() && key.matches("report\\.figures\\.[^.]+")
        ? group.withValue("plot", ConfigValueFactory.fromAnyRef("mean").withOrigin(group.origin()))
        : group;
  }

  private Entry.Item item(String key, ConfigValue value) {
    ConfigOrigin origin = value.origin();
    if (value instanceof ConfigList list) {
      List<Entry.Item> inner = list.stream().map(item -> item(key, item)).toList();
      return Entry.Item.nesting(inner, where(origin), line(origin));
    }
    if (value instanceof ConfigObject) {
      throw new BadInputException(
          where(origin) + ": " + key + " must be a plain list, with no braces inside it");
    }
    // Unlike unwrapped(), this keeps a number as it was typed.
    String text = value.unwrapped() == null ? "null" : value.atKey("v").getString("v");
    return new Entry.Item(text, where(origin), line(origin));
  }

  private BadInputException syntaxError(ConfigException error) {
    ConfigOrigin origin = error.origin();
    String message = String.valueOf(error.getMessage());
    if (origin == null) {
      return new BadInputException(message, error);
    }
    SyntaxFault fault =
        SyntaxFault.explain(
            source(origin).lines(),
            origin.lineNumber(),
            message.replace(origin.description() + ": ", ""));
    return new BadInputException(
        where(origin.withLineNumber(fault.line())) + ": " + fault.reason(), error);
  }

  private static String name(ConfigOrigin origin) {
    return origin.withLineNumber(-1).description();
  }

  private Source source(ConfigOrigin origin) {
    return sources.getOrDefault(name(origin), new Source(null, List.of()));
  }

  private String where(ConfigOrigin origin) {
    boolean inFile = source(origin).file() != null && origin.lineNumber() > 0;
    return inFile ? name(origin) + ":" + origin.lineNumber() : name(origin);
  }

  private String line(ConfigOrigin origin) {
    List<String> lines = source(origin).lines();
    int number = origin.lineNumber();
    return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
  }
}
