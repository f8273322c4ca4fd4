package dev.starris.jobs.designer;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.starris.jobs.designer.Conversation.Breakdown;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Reads a program's line of JSON in bounded memory: a tree takes many times the size of its text.
 */
final class JsonFields {
  /** Python writes NaN, which is then the design's fault and not the line's. */
  private static final JsonMapper MAPPER =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private static final int QUOTED_LINE = 100;
  private static final int MAX_FIELDS = 200;

  private JsonFields() {}

  /**
   * The fields of an object. A list or object of more than so many characters is a missing node.
   */
  static Map<String, JsonNode> of(String line, long longestValue) throws Breakdown {
    Map<String, JsonNode> fields = new LinkedHashMap<>();
    try (JsonParser in = MAPPER.createParser(line)) {
      if (in.nextToken() == JsonToken.START_OBJECT) {
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
          JsonNode value = value(in, line, longestValue);
          JsonNode earlier = fields.put(name, value);
          if (earlier != null && !earlier.equals(value)) {
            throw new Breakdown(
                "gave an answer with two values of " + Protocol.cut(name, QUOTED_LINE));
          }
          if (fields.size() > MAX_FIELDS) {
            throw new Breakdown("gave an answer with more than " + MAX_FIELDS + " keys");
          }
        }
        if (in.nextToken() == null) {
          return fields;
        }
      }
    } catch (IOException rubbish) {
      // The line itself says more than the parser's complaint.
    }
    throw new Breakdown(
        "printed '%s', which is not a JSON object (other text belongs on standard error)"
            .formatted(Protocol.cut(line, QUOTED_LINE)));
  }

  /**
   * The texts of the first items of a list in an object that {@link #of} has read. A value that is
   * no list is its own item, as MATLAB writes a list of one.
   */
  static List<String> items(String line, String field, int most) {
    List<String> items = new ArrayList<>();
    try (JsonParser in = MAPPER.createParser(line)) {
      in.nextToken();
      while (!field.equals(Objects.requireNonNull(in.nextFieldName()))) {
        in.nextToken();
        in.skipChildren();
      }
      if (in.nextToken() != JsonToken.START_ARRAY) {
        return List.of(skipped(in, line));
      }
      while (in.nextToken() != JsonToken.END_ARRAY && items.size() < most) {
        items.add(skipped(in, line));
      }
    } catch (IOException readBefore) {
      throw new UncheckedIOException(readBefore);
    }
    return items;
  }

  /** Empty unless the value is a number, or lists of numbers with rows of equal length. */
  static Optional<NumberArray> array(JsonNode lists) {
    List<Integer> shape = new ArrayList<>();
    for (JsonNode list = lists; list.isArray(); list = list.path(0)) {
      shape.add(list.size());
    }
    DoubleStream.Builder parts = DoubleStream.builder();
    return flatten(lists, shape, parts)
        ? Optional.of(new NumberArray(shape, parts.build().toArray()))
        : Optional.empty();
  }

  private static JsonNode value(JsonParser in, String line, long longest) throws IOException {
    if (!in.nextToken().isStructStart()) {
      return MAPPER.readTree(in);
    }
    String text = skipped(in, line);
    return text.length() > longest ? MissingNode.getInstance() : MAPPER.readTree(text);
  }

  /** Passes over the list or object that starts here, and gives its text. */
  private static String skipped(JsonParser in, String line) throws IOException {
    int start = (int) in.currentTokenLocation().getCharOffset();
    return line.substring(
        start, (int) in.skipChildren().currentTokenLocation().getCharOffset() + 1);
  }

  private static boolean flatten(JsonNode node, List<Integer> shape, DoubleStream.Builder parts) {
    if (shape.isEmpty()) {
      // MATLAB writes NaN as null.
      parts.add(node.isNull() ? Double.NaN : node.doubleValue()).add(0);
      return node.isNumber() || node.isNull();
    }
    boolean regular = node.isArray() && node.size() == shape.get(0);
    for (int i = 0; regular && i < node.size(); i++) {
      regular = flatten(node.get(i), shape.subList(1, shape.size()), parts);
    }
    return regular;
  }
}
