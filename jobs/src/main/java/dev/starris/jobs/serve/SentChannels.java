package dev.starris.jobs.serve;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.datasets.BadInputException;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;

/**
 * Reads the channels of a call. Each link is an object with a {@code shape} of realizations, rows
 * and columns, and {@code data}: its complex doubles in that order, little-endian, in Base64.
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
        channels.add(
            dT.rows() + dR.rows() == 0
                ? channel
                : channel.withDirectLinks(dT.matrix(s), dR.matrix(s)));
      } catch (IllegalArgumentException misfit) {
        throw new BadInputException("in realization " + s + ", " + misfit.getMessage(), misfit);
      }
    }
    return channels;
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
