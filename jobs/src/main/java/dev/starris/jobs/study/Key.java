package dev.starris.jobs.study;

import dev.starris.jobs.study.value.ValueType;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One line of the table of {@link Keys}. */
final class Key<T> {
  private final String name;
  private final Role role;
  private final String column;
  private final ValueType<T> type;
  private final List<T> defaults;
  private final Predicate<Values> condition;
  private final String help;

  Key(
      String name,
      Role role,
      String column,
      ValueType<T> type,
      List<String> defaults,
      Predicate<Values> condition,
      String help) {
    this.name = name;
    this.role = role;
    this.column = column;
    this.type = type;
    this.defaults = defaults.stream().map(type.parse()).toList();
    this.condition = condition;
    this.help = help;
  }

  String name() {
    return name;
  }

  Role role() {
    return role;
  }

  /** Empty unless the key is an axis. */
  String column() {
    return column;
  }

  ValueType<T> type() {
    return type;
  }

  List<T> defaults() {
    return defaults;
  }

  String help() {
    return help;
  }

  /** Whether the key has any effect, given the values of the keys before it in the table. */
  boolean appliesTo(Values values) {
    return condition.test(values);
  }

  Setting setting(Values values) {
    return new Setting(name, values.all(this).stream().map(type.render()).toList(), role);
  }

  @Nullable Object cell(Values point) {
    return type.cell().apply(point.get(this));
  }
}
