package dev.starris.datasets.mapping;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.Catalog;
import dev.starris.datasets.arrays.Shapes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Notices direct links under other names, since a file is complete without any. */
final class UnusedLinks {
  private static final int MAX_NAMED = 16;

  private final Catalog file;
  private final Mapping mapping;
  private final Reading reading;

  UnusedLinks(Catalog file, Mapping mapping, Reading reading) {
    this.file = file;
    this.mapping = mapping;
    this.reading = reading;
  }

  /** Empty if the mapping names its direct links, or the file has them for both sides. */
  Optional<String> warning() throws IOException {
    List<String> standard = Hop.D.standardNames();
    if (!mapping.d().variables().equals(standard) || reading.of(Hop.D).size() == standard.size()) {
      return Optional.empty();
    }
    List<String> used = reading.variables().stream().map(Variable::name).toList();
    List<String> suspects = new ArrayList<>();
    for (String name : file.names()) {
      if (suspects.size() < MAX_NAMED && !used.contains(name) && couldBeDirect(name)) {
        suspects.add(Advice.quoted(name));
      }
    }
    if (suspects.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "%s could hold direct links, but %s not used: name yours in %s.variable, or set it to [] for none"
            .formatted(
                String.join(" and ", suspects), suspects.size() == 1 ? "is" : "are", Hop.D.key()));
  }

  private boolean couldBeDirect(String name) throws IOException {
    try {
      List<Integer> shape = file.shape(name);
      for (Variable link : Variable.inAnyOrder(name, Hop.D, Hop.D.letters() + "C", shape)) {
        if (fits(link) && suitsItsNumbers(link)) {
          return true;
        }
      }
      return false;
    } catch (BadInputException notNumbers) {
      return false;
    }
  }

  /** For one user, a side or all users, and for each realization or the same in all. */
  private boolean fits(Variable link) {
    List<Variable> v = reading.of(mapping.usersHop());
    int users = link.length('U');
    return (reading.sizes().fit(link) || reading.sizes().withRealizations(1).fit(link))
        && (users == 1
            || users == Variable.users(v)
            || v.stream().anyMatch(side -> side.length('U') == users));
  }

  /** A real scalar, or a short real list such as a position, is a parameter. */
  private boolean suitsItsNumbers(Variable link) throws IOException {
    boolean likeParameter =
        Shapes.entries(link.shape()) == link.length('C') || !reading.sizes().fit(link);
    return file.isReal(link.name()) ? !likeParameter : !link.isStacked();
  }
}
