package dev.starris.jobs.designer;

import dev.starris.jobs.json.Json;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import dev.starris.model.Channel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The line of JSON that a program reads. {@link Answer} is the one that it writes. */
final class Protocol {
  /** NumPy, MATLAB and Octave take a seed of at most 32 bits. */
  private static final long SEED_MASK = 0xFFFF_FFFFL;

  private Protocol() {}

  static String request(Point point, long realization, Channel channel) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("realization", realization);
    fields.put("seed", point.designSeed(realization) & SEED_MASK);
    PointColumn.ALL.forEach(column -> fields.put(column.name(), point.cell(column)));
    fields.putAll(ProblemFields.of(point, channel));
    Map<String, Object> parameters = new TreeMap<>(point.parameters().byName());
    parameters.replaceAll((name, value) -> asCount(value));
    fields.put("parameters", parameters);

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

  /** A program's text, fit for a table's line and a terminal. */
  static String oneLine(String text) {
    return text.strip().replaceAll("\\s*\\R\\s*", " | ").replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }

  static String cut(String text, int length) {
    return oneLine(text.length() > length ? text.substring(0, length) + "..." : text);
  }

  /** Python takes 10 as a number of rounds, but not 10.0. */
  private static Object asCount(Object value) {
    return value instanceof Double number && number == number.longValue() && Math.abs(number) < 1e15
        ? (Object) number.longValue()
        : value;
  }

  private static double[][][] pairs(ZMatrixRMaj matrix, int fromRow, int toRow) {
    return Arrays.copyOfRange(Columns.pairs(matrix), fromRow, toRow);
  }
}
