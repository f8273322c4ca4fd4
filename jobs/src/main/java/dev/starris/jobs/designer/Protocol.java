package dev.starris.jobs.designer;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.starris.jobs.designer.Conversation.Breakdown;
import dev.starris.jobs.json.Json;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.row.Submission;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The lines of JSON that a program reads and writes. */
final class Protocol {
  /** Python writes NaN, which is then the design's fault and not the line's. */
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private static final int QUOTED_LINE = 100;
  private static final int QUOTED_REASON = 1000;

  private Protocol() {}

  static String request(Point point, long realization, Channel channel) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("realization", realization);
    fields.put("seed", point.designSeed(realization));
    PointColumn.ALL.forEach(column -> fields.put(column.name(), point.cell(column)));
    Demand demand = point.demand();
    boolean ofPower = demand.objective() == Objective.POWER;
    fields.put("noise_w", perUser(demand, demand::noiseWatts));
    fields.put("sinr_targets", ofPower ? perUser(demand, demand::sinr) : null);
    fields.put("budget_w", ofPower ? null : demand.budgetWatts());
    fields.put("weights", perUser(demand, demand::weight));
    int firstReflected = channel.transmissionUsers();
    ZMatrixRMaj v = channel.v();
    ZMatrixRMaj d =
        channel.d().orElseGet(() -> new ZMatrixRMaj(channel.users(), channel.antennas()));
    fields.put("G", pairs(channel.g(), 0, channel.elements()));
    fields.put("v_t", pairs(v, 0, firstReflected));
    fields.put("v_r", pairs(v, firstReflected, channel.users()));
    fields.put("d_t", pairs(d, 0, firstReflected));
    fields.put("d_r", pairs(d, firstReflected, channel.users()));
    return Json.of(fields);
  }

  static Submission answer(String line, Point point) throws Breakdown {
    JsonNode answer = object(line);
    if (answer.hasNonNull("error")) {
      JsonNode error = answer.get("error");
      String reason = cut(error.isTextual() ? error.asText() : error.toString(), QUOTED_REASON);
      return new Submission.Absent(RowStatus.FAILED, "the program found no design: " + reason);
    }
    try {
      Map<Part, NumberArray> arrays = new EnumMap<>(Part.class);
      for (Part part : Part.values()) {
        if (answer.hasNonNull(part.variable)) {
          arrays.put(part, array(part, answer.get(part.variable)));
        }
      }
      return DesignStack.ofOne(arrays, point).get(0);
    } catch (Misfit misfit) {
      throw new Breakdown("gave an answer in which " + misfit.getMessage());
    }
  }

  /** A program's text, fit for a table's line and a terminal. */
  static String oneLine(String text) {
    return text.strip().replaceAll("\\s*\\R\\s*", " | ").replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }

  private static JsonNode object(String line) throws Breakdown {
    try {
      JsonNode node = MAPPER.readTree(line);
      if (node.isObject()) {
        return node;
      }
    } catch (JsonProcessingException rubbish) {
      // The line itself says more than the parser's complaint.
    }
    throw new Breakdown(
        "printed '%s', which is not a JSON object (other text belongs on standard error)"
            .formatted(cut(line, QUOTED_LINE)));
  }

  private static NumberArray array(Part part, JsonNode lists) throws Misfit {
    List<Integer> shape = new ArrayList<>();
    for (JsonNode list = lists; list.isArray(); list = list.path(0)) {
      shape.add(list.size());
    }
    DoubleStream.Builder parts = DoubleStream.builder();
    if (!flatten(lists, shape, parts)) {
      throw new Misfit(part.variable + " is not an array of numbers with rows of equal length");
    }
    return new NumberArray(shape, parts.build().toArray());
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

  private static String cut(String text, int length) {
    return oneLine(text.length() > length ? text.substring(0, length) + "..." : text);
  }

  private static double[] perUser(Demand demand, IntToDoubleFunction value) {
    return IntStream.range(0, demand.users()).mapToDouble(value).toArray();
  }

  private static double[][][] pairs(ZMatrixRMaj matrix, int fromRow, int toRow) {
    return Arrays.copyOfRange(Columns.pairs(matrix), fromRow, toRow);
  }
}
