package dev.starris.jobs.designer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.jobs.designer.Conversation.Breakdown;
import dev.starris.jobs.metric.Reported;
import dev.starris.jobs.row.Submission;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the two fields of an answer that tell of a program's work, and are not its design. */
final class AnswerNotes {
  static final String EXTRA = "extra";
  static final String TRACE = "trace";

  private static final int MAX_ITERATIONS = 1000;
  private static final int MAX_NAME_LENGTH = 40;

  private AnswerNotes() {}

  /** Names become fit for a column, and a number that is not finite counts as not given. */
  static Map<String, Double> extra(@Nullable JsonNode given) throws UnfitDesign {
    if (given == null || (given.isArray() && given.isEmpty())) {
      return Map.of();
    }
    if (!given.isObject() || given.size() > Reported.MAX_EXTRAS) {
      throw new UnfitDesign(
          "extra does not hold up to %s numbers by name, as {\"iterations\": 12} would"
              .formatted(Reported.MAX_EXTRAS));
    }
    Map<String, Double> numbers = new TreeMap<>();
    for (Iterator<String> keys = given.fieldNames(); keys.hasNext(); ) {
      String key = keys.next();
      String name = key.strip().replaceAll("\\W", "_");
      String quoted = "extra." + Protocol.cut(key, MAX_NAME_LENGTH);
      if (name.isEmpty() || name.length() > MAX_NAME_LENGTH || numbers.containsKey(name)) {
        throw new UnfitDesign(
            quoted
                + " needs a name of its own, of up to "
                + MAX_NAME_LENGTH
                + " letters, digits and _");
      }
      numbers.put(
          name,
          number(given.get(key))
              .orElseThrow(() -> new UnfitDesign(quoted + " is not one real number")));
    }
    numbers.values().removeIf(number -> !Double.isFinite(number));
    return numbers;
  }

  /** The designs of the line's trace. Each is read by itself, since all together may be large. */
  static List<Submission> trace(String line, Point point, Channel channel)
      throws UnfitDesign, Breakdown {
    List<String> items = JsonFields.items(line, TRACE, MAX_ITERATIONS + 1);
    if (items.size() > MAX_ITERATIONS) {
      throw new UnfitDesign("trace has more than " + MAX_ITERATIONS + " designs: send fewer");
    }
    List<Submission> designs = new ArrayList<>();
    for (String item : items) {
      if (!item.startsWith("{")) {
        throw new UnfitDesign(
            "trace is not a list of designs: starris scores them itself, so give the arrays and not their values");
      }
      Map<String, JsonNode> fields = JsonFields.of(item, AnsweredDesign.longestValue(point));
      fields.values().removeIf(JsonNode::isNull);
      try {
        designs.add(AnsweredDesign.read(fields, point, channel).submission());
      } catch (UnfitDesign unfit) {
        throw new UnfitDesign(
            "trace[%s] is no design, since %s".formatted(designs.size(), unfit.getMessage()));
      }
    }
    return designs;
  }

  /** R writes a number as a list of one, and MATLAB writes NaN as null. */
  private static OptionalDouble number(JsonNode given) {
    JsonNode value = given.isArray() && given.size() == 1 ? given.get(0) : given;
    return value.isNumber() || value.isBoolean() || value.isNull()
        ? OptionalDouble.of(value.asDouble(Double.NaN))
        : OptionalDouble.empty();
  }
}
