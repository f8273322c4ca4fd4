package dev.starris.jobs.study.value;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of value is read and written.
 *
 * @param description what is allowed, for messages and the manual
 * @param cellType the class of what {@code cell} gives
 * @param notation what the reader of a list must know about its items
 * @param parse reads a value, or throws {@link IllegalArgumentException} with cause and cure
 * @param render gives the one canonical text, which {@code parse} reads back to the same value
 * @param cell gives the value as a result column holds it
 */
public record ValueType<T>(
    String description,
    Class<?> cellType,
    Notation notation,
    Function<String, T> parse,
    Function<T, String> render,
    Function<T, @Nullable Object> cell) {
  /** Numbers may come as ranges, and in a list they are prone to stray commas. */
  public enum Notation {
    WORD,
    WHOLE,
    DECIMAL,
    /** Each value is a short list itself, such as a position. */
    TUPLE
  }

  /** This type and one more value, which is written as a word and stored as {@code stored}. */
  public ValueType<T> or(String word, T meaning, @Nullable Object stored) {
    Function<String, T> parseWord =
        text -> {
          try {
            return Words.same(text, word) ? meaning : parse.apply(text);
          } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + ", or write " + word, e);
          }
        };
    return new ValueType<>(
        description + ", or " + word,
        cellType,
        notation,
        parseWord,
        value -> value.equals(meaning) ? word : render.apply(value),
        value -> value.equals(meaning) ? stored : cell.apply(value));
  }
}
