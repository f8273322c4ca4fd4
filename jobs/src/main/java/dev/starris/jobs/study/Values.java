package dev.starris.jobs.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of all keys: of a whole study, or with each axis narrowed to one, of a point. */
final class Values {
  static final Values DEFAULTS = new Values(Map.of());

  private final Map<Key<?>, List<?>> given;

  private Values(Map<Key<?>, List<?>> given) {
    this.given = given;
  }

  <T> Values with(Key<T> key, List<T> values) {
    Map<Key<?>, List<?>> changed = new HashMap<>(given);
    changed.put(key, List.copyOf(values));
    return new Values(changed);
  }

  @SuppressWarnings("unchecked") // with() pairs each key with values of its own type.
  <T> List<T> all(Key<T> key) {
    return (List<T>) given.getOrDefault(key, key.defaults());
  }

  <T> T get(Key<T> key) {
    return all(key).get(0);
  }

  /** The keys with names of the study's own, in their order. */
  List<Key<?>> named() {
    return given.keySet().stream()
        .filter(NamedKeys::owns)
        .sorted(Comparator.comparing(Key::name))
        .toList();
  }

  /** {@link Keys#ALL}, the {@link #named} ones after those of the demand, and the figures' keys. */
  List<Key<?>> keys() {
    List<Key<?>> keys = new ArrayList<>(Keys.ALL);
    keys.addAll(keys.indexOf(SolverKeys.METHOD), named());
    given.keySet().stream()
        .filter(FigureKeys::owns)
        .sorted(Comparator.comparing(Key::name))
        .forEach(keys::add);
    return keys;
  }

  /** The values of these keys, to compare with another point's. */
  List<?> of(List<Key<?>> keys) {
    return keys.stream().map(this::all).toList();
  }

  boolean isDefault(Key<?> key) {
    return all(key).equals(key.defaults());
  }
}
