package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Sha256;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.npz.NpzFile;
import dev.starris.model.Channel;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The realizations in a file, checked and held in memory. */
public final class ChannelFile implements ChannelSource {
  /** The most complex entries in all of a file's links: 512 MB in memory. */
  public static final int MAX_ENTRIES = 1 << 25;

  private final int size;
  private final ChannelShape shape;
  private final MatrixStack g;
  private final MatrixStack vT;
  private final MatrixStack vR;
  private final @Nullable MatrixStack dT;
  private final @Nullable MatrixStack dR;

  /**
   * Reads a file in the format that its name ends in.
   *
   * @throws BadInputException with the names of the file and of the variable at fault
   */
  public static ChannelFile read(ByteSource source) {
    try (ArrayFile file = open(source)) {
      return new ChannelFile(file, Layout.NUMPY);
    } catch (IOException e) {
      throw source.unreadable(e);
    } catch (BadInputException e) {
      throw new BadInputException(source.name() + ": " + e.getMessage(), e);
    }
  }

  private static ArrayFile open(ByteSource source) throws IOException {
    if (source.name().toLowerCase(Locale.ROOT).endsWith(".npz")) {
      return NpzFile.open(source);
    }
    throw new BadInputException("a channel file must be an .npz file: save it with numpy.savez");
  }

  private ChannelFile(ArrayFile file, Layout layout) throws IOException {
    Variable first = Variable.find(file, "G", layout.toSurface(), Map.of());
    size = first.length('S');
    Map<Character, Integer> known = Map.of('S', size, 'M', first.length('M'));
    Variable t = Variable.find(file, "v_t", layout.toUsers(), known);
    Variable r = Variable.find(file, "v_r", layout.toUsers(), known);
    shape = new ChannelShape(first.length('M'), first.length('N'), t.length('U'), r.length('U'));
    Variable directT = direct(file, "d_t", layout, first, t);
    Variable directR = direct(file, "d_r", layout, first, r);
    requireRoom(Stream.of(first, t, r, directT, directR).filter(Objects::nonNull).toList());
    g = new MatrixStack(file, first, 'M', 'N');
    vT = new MatrixStack(file, t, 'U', 'M');
    vR = new MatrixStack(file, r, 'U', 'M');
    dT = directT == null ? null : new MatrixStack(file, directT, 'U', 'N');
    dR = directR == null ? null : new MatrixStack(file, directR, 'U', 'N');
  }

  private static @Nullable Variable direct(
      ArrayFile file, String name, Layout layout, Variable first, Variable side)
      throws IOException {
    Map<Character, Integer> known =
        Map.of('S', first.length('S'), 'U', side.length('U'), 'N', first.length('N'));
    return file.names().contains(name) ? Variable.find(file, name, layout.direct(), known) : null;
  }

  private static void requireRoom(List<Variable> variables) {
    double entries = 0;
    for (Variable variable : variables) {
      entries += ComplexArray.entries(variable.shape());
      if (entries > MAX_ENTRIES) {
        throw new BadInputException(
            variable.name()
                + " takes the file past "
                + MAX_ENTRIES
                + " complex entries: split it into files with fewer realizations");
      }
    }
  }

  /** The number of realizations. */
  public int size() {
    return size;
  }

  public ChannelShape shape() {
    return shape;
  }

  /** A hash of the channels themselves: it survives saving them again, in any order or format. */
  public String fingerprint() {
    Sha256 hash =
        new Sha256()
            .add(
                size
                    + " "
                    + shape.elements()
                    + " "
                    + shape.antennas()
                    + " "
                    + shape.transmissionUsers()
                    + " "
                    + shape.reflectionUsers());
    for (int s = 0; s < size; s++) {
      Channel channel = realization(s);
      hash.add(channel.g().data).add(channel.v().data);
      channel.d().ifPresent(d -> hash.add(d.data));
    }
    return hash.shortHex();
  }

  @Override
  public Channel realization(long index) {
    int s = (int) Objects.checkIndex(index, size);
    Channel channel = Channel.of(g.matrix(s), vT.matrix(s), vR.matrix(s));
    if (dT == null && dR == null) {
      return channel;
    }
    return channel.withDirectLinks(
        orBlocked(dT, s, shape.transmissionUsers()), orBlocked(dR, s, shape.reflectionUsers()));
  }

  private ZMatrixRMaj orBlocked(@Nullable MatrixStack links, int realization, int users) {
    return links == null ? new ZMatrixRMaj(users, shape.antennas()) : links.matrix(realization);
  }
}
