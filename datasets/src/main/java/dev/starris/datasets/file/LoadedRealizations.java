package dev.starris.datasets.file;

import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Channels;
import dev.starris.datasets.Division;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.mapping.Binding;
import dev.starris.datasets.mapping.Hop;
import dev.starris.datasets.mapping.Variable;
import dev.starris.model.Channel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/** Consecutive realizations of a file, checked and held in memory. */
final class LoadedRealizations implements ChannelSource {
  /** Loads these realizations' part of a variable. */
  interface VariableLoader {
    ComplexArray read(String name) throws IOException;
  }

  /** One user's part of a variable, or all of G. */
  private record Slice(LinkArray array, int user) {
    ZMatrixRMaj matrix(int realization) {
      return array.matrix(realization, user);
    }
  }

  private final Binding binding;
  private final ChannelShape shape;
  private final long first;
  private final int count;
  private final Optional<Division> division;
  private final List<Slice> g;
  private final List<Slice> throughSurface;
  private final List<Slice> direct;

  /** The file's users who take part, by their places in it, T users first. */
  private final List<Integer> users;

  LoadedRealizations(
      Binding binding, Optional<Division> division, VariableLoader loader, long first, int count)
      throws IOException {
    this.binding = binding;
    this.shape = binding.shape();
    this.division = division;
    this.first = first;
    this.count = count;
    g = load(Hop.G, loader);
    throughSurface = load(binding.mapping().usersHop(), loader);
    direct = load(Hop.D, loader);
    users = binding.usersInOrder();
    if (binding.mapping().isCascaded()) {
      // What does not factor is refused now, and not in the middle of a run.
      IntStream.range(0, count).forEach(this::factored);
    }
  }

  private List<Slice> load(Hop hop, VariableLoader loader) throws IOException {
    List<Slice> slices = new ArrayList<>();
    for (Variable variable : binding.variables(hop)) {
      LinkArray array =
          new LinkArray(loader.read(variable.name()), variable, binding.mapping().of(hop));
      array.requireFinite(count, first);
      IntStream.range(0, variable.length('U')).forEach(user -> slices.add(new Slice(array, user)));
    }
    return slices;
  }

  boolean holds(long index) {
    return index >= first && index < first + count;
  }

  @Override
  public Channel realization(long index) {
    int s = (int) Objects.checkIndex(index - first, count);
    Channel channel;
    if (binding.mapping().isCascaded()) {
      CascadeFactors factors = factored(s);
      channel = channel(factors.g(), factors.v(), s);
    } else {
      channel = channel(g.get(0).matrix(s), rows(throughSurface, 0, s, shape.elements()), s);
    }
    return division.isPresent() ? division.get().applyTo(channel) : channel;
  }

  private CascadeFactors factored(int s) {
    return new CascadeFactors(
        users.stream().map(user -> throughSurface.get(user).matrix(s)).toList(), first + s);
  }

  private Channel channel(ZMatrixRMaj toSurface, ZMatrixRMaj v, int s) {
    Optional<ZMatrixRMaj> d =
        direct.isEmpty()
            ? Optional.empty()
            : Optional.of(rows(direct, binding.firstDirectUser(), s, shape.antennas()));
    return Channels.of(toSurface, v, d, shape.transmissionUsers());
  }

  /** A row for each user: of zeros, if the slices, which begin with {@code firstUser}, lack it. */
  private ZMatrixRMaj rows(List<Slice> slices, int firstUser, int s, int columns) {
    ZMatrixRMaj rows = new ZMatrixRMaj(users.size(), columns);
    for (int row = 0; row < users.size(); row++) {
      int slice = users.get(row) - firstUser;
      if (slice >= 0 && slice < slices.size()) {
        double[] vector = slices.get(slice).matrix(s).data;
        System.arraycopy(vector, 0, rows.data, rows.getIndex(row, 0), vector.length);
      }
    }
    return rows;
  }
}
