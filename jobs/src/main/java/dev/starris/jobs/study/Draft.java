package dev.starris.jobs.study;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.study.text.Entry;
import dev.starris.jobs.study.value.Commas;
import dev.starris.jobs.study.value.RangeNotation;
import dev.starris.jobs.study.value.ValueType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study while it is being read: its values so far, and the entry that gave each. */
final class Draft {
  private final Map<Key<?>, Entry> entries = new LinkedHashMap<>();
  private final DesignerKeys designers;
  private Values values = Values.DEFAULTS;

  /** Of two entries for one key, the later counts. */
  Draft(List<Entry> given) {
    designers = new DesignerKeys(given);
    given.stream()
        .filter(entry -> !DesignerKeys.owns(entry))
        .forEach(entry -> entries.put(KeyFinder.find(entry), entry));
    entries
        .values()
        .removeIf(entry -> entry.items().size() == 1 && entry.items().get(0).text().equals("null"));
    entries.forEach(this::read);
    // Axes that advance together may repeat a value, as in [10, 10, 20] beside [2, 4, 4].
    swept(values.keys()).stream()
        .filter(key -> !Together.names(values, key))
        .forEach(this::dropRepeats);
    FormulaKeys.settleObjective(this);
  }

  private Draft(Draft original) {
    entries.putAll(original.entries);
    designers = original.designers;
    values = original.values;
  }

  /** A copy in which these designers have points beside starris's own. */
  Draft withDesigners(List<UserDesigner> users) {
    Draft copy = new Draft(this);
    copy.values =
        values.with(
            DesignerKeys.DESIGNER,
            Stream.concat(Stream.of(UserDesigner.NONE), users.stream()).toList());
    return copy;
  }

  DesignerKeys designers() {
    return designers;
  }

  Values values() {
    return values;
  }

  /** Empty if the key was left at its default. */
  Optional<Entry> entry(Key<?> key) {
    return Optional.ofNullable(entries.get(key));
  }

  <T> void set(Key<T> key, T value) {
    setAll(key, List.of(value));
  }

  <T> void setAll(Key<T> key, List<T> all) {
    values = values.with(key, all);
  }

  <T> void unset(Key<T> key) {
    entries.remove(key);
    values = values.with(key, key.defaults());
  }

  /** Those of these keys that are axes with several values. */
  List<Key<?>> swept(List<Key<?>> keys) {
    return keys.stream()
        .filter(key -> key.role() == Role.AXIS && values.all(key).size() > 1)
        .toList();
  }

  /** A refusal that points at each of these keys that the user wrote. */
  BadInputException refusal(String reason, List<Key<?>> suspects) {
    String places =
        suspects.stream()
            .flatMap(key -> entry(key).stream())
            .map(Entry::where)
            .distinct()
            .collect(Collectors.joining(", "));
    return new BadInputException(places.isEmpty() ? reason : places + ": " + reason);
  }

  private <T> void read(Key<T> key, Entry entry) {
    List<T> read = new ArrayList<>();
    for (Entry.Item item : items(key, entry)) {
      try {
        read.addAll(parse(key, item, entry.items().size() > 1));
      } catch (IllegalArgumentException e) {
        throw new BadInputException(item.where() + ": " + key.name() + ": " + e.getMessage(), e);
      }
      if (read.size() > RangeNotation.MAX_VALUES) {
        throw refusal(
            key.name() + " has more than " + RangeNotation.MAX_VALUES + " values", List.of(key));
      }
    }
    if (read.isEmpty() && key.type().notation() == ValueType.Notation.TUPLE) {
      read.addAll(key.defaults());
    } else if (read.isEmpty()
        && key.role() != Role.LIST
        && !key.equals(SurfaceKeys.SCHEMES)
        && (key.role() != Role.FREE_LIST || !key.defaults().isEmpty())) {
      throw refusal(
          key.name() + " is an empty list: give a value, or remove the key", List.of(key));
    }
    if (read.size() > 1 && !key.role().takesSeveral()) {
      throw refusal(key.name() + " cannot be swept: give one value", List.of(key));
    }
    values = values.with(key, read);
  }

  private <T> void dropRepeats(Key<T> key) {
    values = values.with(key, values.all(key).stream().distinct().toList());
  }

  /** A key that takes a list of lists also takes a single one without the outer brackets. */
  private static List<Entry.Item> items(Key<?> key, Entry entry) {
    List<Entry.Item> items = entry.items();
    boolean single =
        key.type().notation() == ValueType.Notation.TUPLE
            && !items.isEmpty()
            && items.stream()
                .noneMatch(item -> item.nested() || item.text().matches("(?si).*[,\\[].*|equal"));
    return single ? List.of(Entry.Item.nesting(items, entry.where(), "")) : items;
  }

  private static <T> List<T> parse(Key<T> key, Entry.Item item, boolean inList) {
    ValueType<T> type = key.type();
    if (type.notation() == ValueType.Notation.TUPLE) {
      return List.of(type.parse().apply(item.text()));
    }
    if (item.nested()) {
      throw new IllegalArgumentException("it must be a plain list, with no brackets inside it");
    }
    // The number of users settles how many values a list for each user has.
    if (inList && key.role() != Role.LIST) {
      Commas.requireUnambiguous(item.text(), item.line(), type.notation());
    }
    List<String> texts =
        type.notation() == ValueType.Notation.WORD
            ? List.of(item.text())
            : RangeNotation.expand(item.text());
    return texts.stream().map(type.parse()).toList();
  }
}
