package dev.starris.datasets.file;

import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.mapping.Binding;
import dev.starris.datasets.mapping.UserSide;
import dev.starris.datasets.mapping.Variable;
import dev.starris.model.Channel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Consecutive realizations, checked and held in memory. */
final class LoadedRealizations implements ChannelSource {
  /** Loads the block's part of a variable. */
  interface Loader {
    ComplexArray read(String name) throws IOException;
  }

  private record Row(MatrixStack stack, int index) {}

  private final ChannelShape shape;
  private final long first;
  private final int count;
  private final List<@Nullable Row> g;
  private final List<@Nullable Row> vT;
  private final List<@Nullable Row> vR;
  private final List<@Nullable Row> dT;
  private final List<@Nullable Row> dR;
  private final boolean hasDirectLinks;

  LoadedRealizations(Binding binding, Loader loader, long first, int count) throws IOException {
    this.shape = binding.shape();
    this.first = first;
    this.count = count;
    g = rows(binding, List.of(binding.g()), loader);
    List<@Nullable Row> v = rows(binding, binding.v(), loader);
    List<@Nullable Row> d = rows(binding, binding.d(), loader);
    vT = ofSide(UserSide.T, binding.sides(), v, 0);
    vR = ofSide(UserSide.R, binding.sides(), v, 0);
    dT = ofSide(UserSide.T, binding.sides(), d, binding.firstDirectUser());
    dR = ofSide(UserSide.R, binding.sides(), d, binding.firstDirectUser());
    hasDirectLinks = !d.isEmpty();
  }

  private List<@Nullable Row> rows(Binding binding, List<Variable> variables, Loader loader)
      throws IOException {
    List<@Nullable Row> rows = new ArrayList<>();
    for (Variable variable : variables) {
      MatrixStack stack =
          new MatrixStack(
              loader.read(variable.name()), variable, binding.mapping().of(variable.hop()));
      stack.requireFinite(count, first);
      IntStream.range(0, stack.rows()).forEach(i -> rows.add(new Row(stack, i)));
    }
    return rows;
  }

  /** Null for a user whom the rows, which begin with {@code firstUser}, leave out. */
  private static List<@Nullable Row> ofSide(
      UserSide side, List<UserSide> sides, List<@Nullable Row> rows, int firstUser) {
    List<@Nullable Row> chosen = new ArrayList<>();
    for (int user = 0; user < sides.size(); user++) {
      int row = user - firstUser;
      if (sides.get(user) == side) {
        chosen.add(row >= 0 && row < rows.size() ? rows.get(row) : null);
      }
    }
    return chosen;
  }

  boolean holds(long index) {
    return index >= first && index < first + count;
  }

  @Override
  public Channel realization(long index) {
    int s = (int) Objects.checkIndex(index - first, count);
    int m = shape.elements();
    int n = shape.antennas();
    Channel channel = Channel.of(matrix(g, s, n), matrix(vT, s, m), matrix(vR, s, m));
    return hasDirectLinks ? channel.withDirectLinks(matrix(dT, s, n), matrix(dR, s, n)) : channel;
  }

  private static ZMatrixRMaj matrix(List<@Nullable Row> rows, int realization, int columns) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(rows.size(), columns);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row != null) {
        row.stack().copyRow(realization, row.index(), matrix, i);
      }
    }
    return matrix;
  }
}
