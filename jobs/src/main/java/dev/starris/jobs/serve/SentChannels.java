package dev.starris.jobs.serve;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.datasets.BadInputException;
import dev.starris.datasets.Division;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/**
 * Reads the channels of a call. Each link is an object with a {@code shape} of realizations, rows
 * and columns, and {@code data}: its complex doubles in that order, little-endian, in Base64.
 * Several surfaces are described as in a channel file, by a table, which comes as a list of rows.
 */
final class SentChannels {
  private record Link(int count, int rows, int columns, DoubleBuffer parts) {
    ZMatrixRMaj matrix(int realization) {
      ZMatrixRMaj matrix = new ZMatrixRMaj(rows, columns);
      parts.get(realization * matrix.data.length, matrix.data);
      return matrix;
    }
  }

  private SentChannels() {}

  /** At least one channel. Any link but G may be left out. */
  static List<Channel> read(JsonNode links) {
    Link g = link(links, "G");
    if (g.parts().limit() == 0) {
      throw new BadInputException("G is missing or empty");
    }
    Link vT = beside(g, links, "v_t");
    Link vR = beside(g, links, "v_r");
    Link dT = beside(g, links, "d_t");
    Link dR = beside(g, links, "d_r");
    List<Channel> channels = new ArrayList<>();
    for (int s = 0; s < g.count(); s++) {
      try {
        Channel channel = Channel.of(g.matrix(s), vT.matrix(s), vR.matrix(s));
        if (dT.rows() + dR.rows() > 0) {
          channel = channel.withDirectLinks(dT.matrix(s), dR.matrix(s));
        }
        channels.add(divided(channel, links.path(Mapping.SURFACE_TABLE)));
      } catch (IllegalArgumentException misfit) {
        throw new BadInputException("in realization " + s + ", " + misfit.getMessage(), misfit);
      }
    }
    return channels;
  }

  /** Each row of the table has a surface's elements, and then a side for each row of v. */
  private static Channel divided(Channel channel, JsonNode table) {
    if (table.isEmpty()) {
      return channel;
    }
    List<Integer> elements = new ArrayList<>();
    for (JsonNode row : table) {
      boolean sound =
          row.size() == 1 + channel.users()
              && row.path(0).asDouble() == row.path(0).asInt()
              && IntStream.range(1, row.size())
                  .mapToDouble(i -> row.path(i).asDouble(-1))
                  .allMatch(side -> side == 0 || side == 1);
      if (!sound) {
        throw new BadInputException(
            "each row of %s must hold a surface's elements, and then 1 (T) or 0 (R) for each of the %s rows of v_t and v_r"
                .formatted(Mapping.SURFACE_TABLE, channel.users()));
      }
      elements.add(row.path(0).asInt());
    }
    return Division.of(
            elements,
            channel.users(),
            (surface, row) -> table.get(surface).get(1 + row).asInt() == 1)
        .applyTo(channel);
  }

  private static Link beside(Link g, JsonNode links, String name) {
    Link link = link(links, name);
    if (link.rows() > 0 && link.count() != g.count()) {
      throw new BadInputException(
          name + " has " + link.count() + " realizations, but G has " + g.count());
    }
    return link;
  }

  private static Link link(JsonNode links, String name) {
    JsonNode shape = links.path(name).path("shape");
    int count = shape.path(0).asInt();
    int rows = shape.path(1).asInt();
    int columns = shape.path(2).asInt();
    try {
      byte[] data = links.path(name).path("data").binaryValue();
      ByteBuffer bytes = ByteBuffer.wrap(data == null ? new byte[0] : data);
      if (Math.min(count, Math.min(rows, columns)) < 0
          || (count == 0 && rows > 0)
          || bytes.limit() != 2.0 * Double.BYTES * count * rows * columns) {
        throw new BadInputException("the data of " + name + " do not fit the shape " + shape);
      }
      return new Link(count, rows, columns, bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer());
    } catch (IOException malformed) {
      throw new BadInputException("the data of " + name + " are not in Base64", malformed);
    }
  }
}
