package dev.starris.jobs.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes text, numbers, arrays, collections and maps as JSON, with Jackson's streaming generator.
 * JSON has no infinity, which a Rician factor in dB can be, so that becomes the text "Infinity".
 */
public final class Json {
  /** A value that writes itself, and so needs no map to be built first. */
  @FunctionalInterface
  public interface Streamed {
    void writeTo(JsonGenerator out) throws IOException;
  }

  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private static final ObjectMapper READER = new ObjectMapper();

  private Json() {}

  /** Reads what this class has written. */
  public static JsonNode parse(String text) {
    try {
      return READER.readTree(text);
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }

  /** The value on one line. */
  public static String of(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(out, value);
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
    return text.toString();
  }

  /** The value on indented lines, for people to read. */
  public static String indented(Object value) {
    Streamed pretty = out -> write(out.useDefaultPrettyPrinter(), value);
    return of(pretty) + "\n";
  }

  /** Adds a field to the object that is being written. */
  public static void field(JsonGenerator out, String name, @Nullable Object value)
      throws IOException {
    out.writeFieldName(name);
    write(out, value);
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof double[] numbers) {
      out.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof int[] numbers) {
      out.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof Object[] items) {
      write(out, Arrays.asList(items));
    } else if (value instanceof Streamed streamed) {
      streamed.writeTo(out);
    } else if (value instanceof Iterable<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof Map<?, ?> fields) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        field(out, String.valueOf(field.getKey()), field.getValue());
      }
      out.writeEndObject();
    } else {
      out.writeObject(value);
    }
  }
}
