package dev.starris.datasets.file;

import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.datasets.arrays.Shapes;
import dev.starris.datasets.mapping.Hop;
import dev.starris.datasets.mapping.HopMapping;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.datasets.mat.MatWriter;
import dev.starris.datasets.npz.NpzWriter;
import dev.starris.model.Channel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.ZMatrixRMaj;

/** Random channels, saved with their axes in any order, as another program would save them. */
final class SavedLinks {
  final List<Channel> channels = new ArrayList<>();
  DoubleUnaryOperator rounding = part -> part;

  /** So many users on each side. */
  SavedLinks(int realizations, int m, int n, int users, boolean direct, boolean oneG) {
    SplittableRandom random = new SplittableRandom(realizations + 31L * m + 977L * n + users);
    for (int s = 0; s < realizations; s++) {
      ZMatrixRMaj g = oneG && s > 0 ? channels.get(0).g() : draw(random, m, n);
      Channel channel = Channel.of(g, draw(random, users, m), draw(random, users, m));
      channels.add(
          direct
              ? channel.withDirectLinks(draw(random, users, n), draw(random, users, n))
              : channel);
    }
  }

  private static ZMatrixRMaj draw(SplittableRandom random, int rows, int columns) {
    return new ZMatrixRMaj(
        rows, columns, true, random.doubles(2L * rows * columns, -1, 1).toArray());
  }

  /**
   * Saves variables given as {@code G=MN v_t=1MS}, where 1 is an axis of length 1. A name begins
   * with its hop (G, v, d, or H for cascaded), or with hd for a direct link, and ends in its side.
   */
  Path save(Path file, String variables) throws IOException {
    boolean mat = file.toString().endsWith(".mat");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ArrayWriter writer = mat ? new MatWriter(out) : new NpzWriter(out)) {
      for (String variable : variables.split(" ", -1)) {
        String[] words = variable.split("=", -1);
        write(writer, words[0], words[1], mat);
      }
    }
    byte[] bytes = out.toByteArray();
    // A change to the header's text, or to a zip entry's flags, hides that our writer made it.
    bytes[mat ? 22 : 7] = (byte) (mat ? '_' : 0);
    return Files.write(file, bytes);
  }

  private void write(ArrayWriter writer, String name, String axes, boolean mat) throws IOException {
    List<Integer> shape = new ArrayList<>(axes.chars().mapToObj(this::length).toList());
    int entries = (int) Shapes.entries(shape);
    boolean stacked = axes.contains("C");
    double[] numbers = new double[stacked ? entries : 2 * entries];
    for (int entry = 0; entry < entries; entry++) {
      int[] at = new int[128];
      for (int axis = axes.length() - 1, rest = entry; axis >= 0; rest /= shape.get(axis--)) {
        at[axes.charAt(axis)] = rest % shape.get(axis);
      }
      Complex_F64 value = value(name, channels.get(at['S']), at['U'], at['M'], at['N']);
      if (stacked) {
        numbers[entry] = at['C'] == 0 ? value.real : value.imaginary;
      } else {
        numbers[2 * entry] = value.real;
        numbers[2 * entry + 1] = value.imaginary;
      }
    }
    while (mat && shape.size() > 2 && shape.get(shape.size() - 1) == 1) {
      shape.remove(shape.size() - 1);
    }
    double[] rounded = Arrays.stream(numbers).map(rounding).toArray();
    if (stacked) {
      writer.reals(name, shape, rounded);
    } else {
      writer.complexes(name, shape, rounded);
    }
  }

  int length(int axis) {
    Channel channel = channels.get(0);
    return switch (axis) {
      case 'S' -> channels.size();
      case 'M' -> channel.elements();
      case 'N' -> channel.antennas();
      case 'U' -> channel.transmissionUsers();
      case 'C' -> 2;
      default -> 1;
    };
  }

  private static Complex_F64 value(String name, Channel channel, int u, int m, int n) {
    int user = u + (name.endsWith("r") ? channel.transmissionUsers() : 0);
    return switch (name.charAt(0)) {
      case 'G' -> entry(channel.g(), m, n);
      case 'v' -> entry(channel.v(), user, m);
      case 'H' -> cascaded(channel, user, m, n);
      default -> entry(channel.d().orElseThrow(), user, n);
    };
  }

  static Complex_F64 cascaded(Channel channel, int user, int m, int n) {
    Complex_F64 v = entry(channel.v(), user, m);
    return new Complex_F64(v.real, -v.imaginary).times(entry(channel.g(), m, n));
  }

  private static Complex_F64 entry(ZMatrixRMaj matrix, int row, int column) {
    return new Complex_F64(matrix.getReal(row, column), matrix.getImag(row, column));
  }

  /** Whether the file holds exactly these channels. */
  boolean areIn(ChannelFile file) {
    return file.size() == channels.size()
        && IntStream.range(0, file.size())
            .allMatch(s -> numbers(file.open().realization(s)).equals(numbers(channels.get(s))));
  }

  private static String numbers(Channel channel) {
    return channel.elements()
        + Arrays.toString(channel.g().data)
        + Arrays.toString(channel.v().data)
        + channel.d().map(d -> Arrays.toString(d.data));
  }

  /** The standard names with these axes, and the others inferred. */
  static Mapping withAxes(Map<Hop, String> axes) {
    List<HopMapping> hops =
        List.of(Hop.G, Hop.V, Hop.D).stream()
            .map(hop -> new HopMapping(hop.standardNames(), axes.getOrDefault(hop, ""), false, 0))
            .toList();
    return new Mapping(hops.get(0), hops.get(1), hops.get(2), List.of());
  }
}
