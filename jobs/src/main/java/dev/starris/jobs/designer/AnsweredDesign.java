package dev.starris.jobs.designer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.datasets.arrays.Shapes;
import dev.starris.jobs.row.Submission;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The design among the fields of a JSON object.
 *
 * @param remark on the keys that were not used
 */
record AnsweredDesign(Submission submission, @Nullable String remark) {
  private static final int QUOTED_KEY = 100;

  /** Takes only the fields that are meant for the design. */
  static AnsweredDesign read(Map<String, JsonNode> fields, Point point, Channel channel)
      throws UnfitDesign {
    DesignArrays arrays = DesignArrays.empty();
    Map<String, JsonNode> strays = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : withFlatUnknowns(fields).entrySet()) {
      String key = field.getKey();
      Part part = Part.named(key).orElse(null);
      String unknown = DesignArrays.unknownIn(key).orElse(null);
      if (part != null) {
        arrays.parts().put(part, array(key, field.getValue(), part.isOfOneSide()));
      } else if (unknown != null) {
        arrays.unknowns().put(unknown, array(key, field.getValue(), false));
      } else {
        strays.put(key, field.getValue());
      }
    }
    Strays.refuseMisnamed(strays.keySet(), arrays, point);
    Submission design = DesignStack.ofOne(arrays, point).get(0, channel);
    for (Map.Entry<String, JsonNode> stray : strays.entrySet()) {
      if (!arrays.areWholeAt(point)
          && JsonFields.array(stray.getValue())
              .filter(it -> Strays.looksLikeBeams(it, point))
              .isPresent()) {
        throw new UnfitDesign(Part.W.renaming(Protocol.cut(stray.getKey(), QUOTED_KEY)));
      }
    }
    return new AnsweredDesign(
        design, Strays.remark(strays.keySet(), arrays, point, Set.of()).orElse(null));
  }

  /** Room for the largest part, however generously its numbers are printed. */
  static long longestValue(Point point) {
    return 65_536
        + 256
            * Arrays.stream(Part.values())
                .flatMap(part -> part.shapesAt(point).stream())
                .mapToLong(shape -> (long) Shapes.entries(shape))
                .max()
                .orElseThrow();
  }

  /** With {@code unknowns.x} in place of the object {@code unknowns}. */
  private static Map<String, JsonNode> withFlatUnknowns(Map<String, JsonNode> fields)
      throws UnfitDesign {
    Map<String, JsonNode> flat = new LinkedHashMap<>(fields);
    JsonNode unknowns = flat.remove(DesignArrays.UNKNOWNS);
    if (unknowns == null || (unknowns.isArray() && unknowns.isEmpty())) {
      return flat;
    }
    if (!unknowns.isObject()) {
      throw new UnfitDesign("unknowns does not hold the values by name, as {\"x\": 0.5} would");
    }
    unknowns
        .fieldNames()
        .forEachRemaining(name -> flat.put(DesignArrays.UNKNOWNS + "." + name, unknowns.get(name)));
    return flat;
  }

  private static NumberArray array(String key, JsonNode value, boolean ofOneSide)
      throws UnfitDesign {
    String fault =
        value.isMissingNode()
            ? " is far too long for this point"
                + (ofOneSide ? ": give M numbers, and of a matrix only its diagonal" : "")
            : " is not an array of numbers with rows of equal length (a complex number is [re, im])";
    return JsonFields.array(value)
        .orElseThrow(() -> new UnfitDesign(Protocol.cut(key, QUOTED_KEY) + fault));
  }
}
