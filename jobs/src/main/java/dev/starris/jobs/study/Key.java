package dev.starris.jobs.study;

import dev.starris.jobs.study.value.ValueType;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One thing that a study can set. {@link Keys} lists them all. */
final class Key<T> {
  private final String name;
  private final Role role;
  private final String column;
  private final ValueType<T> type;
  private final List<T> defaults;
  private final Predicate<Values> condition;
  private final @Nullable T imposed;

  private Key(
      String name,
      Role role,
      String column,
      ValueType<T> type,
      List<T> defaults,
      Predicate<Values> condition,
      @Nullable T imposed) {
    this.name = name;
    this.role = role;
    this.column = column;
    this.type = type;
    this.defaults = defaults;
    this.condition = condition;
    this.imposed = imposed;
  }

  static <T> Key<T> axis(String name, String column, ValueType<T> type, String... defaults) {
    return of(name, Role.AXIS, column, type, defaults);
  }

  static <T> Key<T> fixed(String name, ValueType<T> type, String... standard) {
    return of(name, Role.FIXED, "", type, standard);
  }

  static <T> Key<T> free(String name, ValueType<T> type, String standard) {
    return of(name, Role.FREE, "", type, standard);
  }

  /** A free key that has no value unless a study gives one. */
  static <T> Key<T> optional(String name, ValueType<T> type) {
    return of(name, Role.FREE, "", type);
  }

  static <T> Key<T> freeList(String name, ValueType<T> type, String... defaults) {
    return of(name, Role.FREE_LIST, "", type, defaults);
  }

  static <T> Key<T> list(String name, ValueType<T> type, String... defaults) {
    return of(name, Role.LIST, "", type, defaults);
  }

  private static <T> Key<T> of(
      String name, Role role, String column, ValueType<T> type, String... defaults) {
    return new Key<>(
        name,
        role,
        column,
        type,
        Stream.of(defaults).map(type.parse()).toList(),
        point -> true,
        null);
  }

  /**
   * This key, with an effect only where the condition holds. Of the axes, the condition may read
   * only the earlier ones, {@code schemes} and {@code csi.error}.
   */
  Key<T> when(Predicate<Values> applies) {
    return new Key<>(name, role, column, type, defaults, applies, imposed);
  }

  /** This key, with a value that it takes and shows in its column wherever it has no effect. */
  Key<T> otherwise(T value) {
    return new Key<>(name, role, column, type, defaults, condition, value);
  }

  /** A name stands for one key, also where that is made anew for a name that a user chose. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key<?> that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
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

  /** Its values at a point where it has no effect, so that it tells no two such points apart. */
  List<T> idleValues() {
    return imposed == null ? defaults : List.of(imposed);
  }

  boolean appliesTo(Values values) {
    return condition.test(values);
  }

  Setting setting(Values values) {
    return new Setting(name, values.all(this).stream().map(type.render()).toList(), role);
  }

  /** Its line in a point's id. One value that is a list itself reads like a list of values. */
  String idLine(Values point) {
    List<String> texts = setting(point).values();
    boolean oneList = role == Role.AXIS && type.notation() == ValueType.Notation.TUPLE;
    return name + "=" + (oneList ? texts.get(0) : texts.toString()) + "\n";
  }

  /** Its cell, or the word for which an empty cell stands. Null where it has no effect. */
  @Nullable Object choice(Values point) {
    if (!appliesTo(point)) {
      return null;
    }
    Object cell = cell(point);
    return cell == null ? type.render().apply(point.get(this)) : cell;
  }

  @Nullable Object cell(Values point) {
    return appliesTo(point) || imposed != null ? type.cell().apply(point.get(this)) : null;
  }
}
