package dev.starris.internal.cascade;

import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.problem.Scope;
import dev.starris.internal.problem.Trait;
import dev.starris.model.Scheme;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Proofs that no design exists. The main one: unicast users whose channels span r dimensions need Σ
 * γ/(1 + γ) &lt; r at any power (Viswanath, Anantharam and Tse, IEEE Trans. Inf. Theory 45(6),
 * 1999).
 */
public final class Infeasibility {
  /** The problems that these proofs hold for. */
  public static final Scope SCOPE = Scope.of(Trait.MULTICAST, Trait.NOMA);

  private final Cascade cascade;
  private final Shape shape;
  private final Scheme scheme;

  private Infeasibility(Cascade cascade, Scheme scheme) {
    this.cascade = cascade;
    this.shape = cascade.shape;
    this.scheme = scheme;
  }

  /** The reason, if one is known, why the scheme cannot meet the targets. */
  public static Optional<String> proof(Cascade cascade, Scheme scheme) {
    Infeasibility proofs = new Infeasibility(cascade, scheme);
    return proofs.unreachedUser().or(proofs::contestedElement).or(proofs::crowdedUsers);
  }

  private Optional<String> unreachedUser() {
    for (int k = 0; k < shape.users(); k++) {
      if (pathDimension(new int[] {k}, 0) == 0) {
        return Optional.of("no signal reaches user " + k + ": its channel is zero");
      }
    }
    return Optional.empty();
  }

  private Optional<String> contestedElement() {
    for (int t = 0; scheme == Scheme.MS && t < shape.transmissionUsers(); t++) {
      int element = onlyPath(t);
      for (int r = shape.transmissionUsers();
          element >= 0 && element < shape.elements() && r < shape.users();
          r++) {
        if (onlyPath(r) == element) {
          return Optional.of(
              "both sides depend on one element, which cannot transmit and reflect at once under mode switching");
        }
      }
    }
    return Optional.empty();
  }

  /** The one path that reaches a user; −1 if there are several. */
  private int onlyPath(int user) {
    int found = -1;
    for (int path = 0; path < shape.paths(); path++) {
      if (Vectors.largestMagnitude(path(user, path), 2 * shape.antennas()) > 0) {
        if (found >= 0) {
          return -1;
        }
        found = path;
      }
    }
    return found;
  }

  private Optional<String> crowdedUsers() {
    if (scheme == Scheme.TS || shape.traffic() == Traffic.MULTICAST || shape.noma()) {
      return Optional.empty();
    }
    Optional<String> proof = overload(usersWhere(k -> true));
    for (int side = 0; side < shape.sides() && shape.users() > 2; side++) {
      int chosen = side;
      proof = proof.or(() -> overload(usersWhere(k -> shape.side(k) == chosen)));
    }
    for (int user = 0; user < shape.users() && shape.users() > 2; user++) {
      int model = user;
      proof =
          proof.or(
              () ->
                  overload(
                      usersWhere(
                          k ->
                              shape.side(k) == shape.side(model) && userDimension(k, model) == 1)));
    }
    return proof;
  }

  private Optional<String> overload(int[] users) {
    double load = 0;
    for (int k : users) {
      load += cascade.targets[k] / (1 + cascade.targets[k]);
    }
    // Rounding must not hide a load that equals the dimension, such as 3 users at 1/3 each.
    int most = (int) (load + 1e-14);
    int dimension = pathDimension(users, most);
    if (shape.side(users[0]) == shape.side(users[users.length - 1])) {
      dimension = Math.min(dimension, userDimension(users));
    }
    if (dimension > most) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "users %s share %d spatial dimension(s), but their targets need more than %.4g: lower the targets, add antennas or use ts",
            Arrays.toString(users),
            dimension,
            load));
  }

  /** The dimension that the users' paths span, counted up to one more than {@code most}. */
  private int pathDimension(int[] users, int most) {
    Span span = new Span();
    for (int k : users) {
      for (int path = 0; path < shape.paths(); path++) {
        if (shape.reaches(scheme, path, shape.side(k))
            && span.add(path(k, path)).dimension() > most) {
          return span.dimension();
        }
      }
    }
    return span.dimension();
  }

  /**
   * The dimension that the H_k of one side's users span. No surface makes it greater for the h_k.
   */
  private int userDimension(int... users) {
    Span span = new Span();
    int width = 2 * shape.antennas();
    for (int k : users) {
      double[] whole = new double[shape.paths() * width];
      for (int path = 0; path < shape.paths(); path++) {
        if (shape.reaches(scheme, path, shape.side(k))) {
          System.arraycopy(path(k, path), 0, whole, path * width, width);
        }
      }
      span.add(whole);
    }
    return span.dimension();
  }

  private int[] usersWhere(IntPredicate chosen) {
    return IntStream.range(0, shape.users()).filter(chosen).toArray();
  }

  private double[] path(int user, int path) {
    double[] row = new double[2 * shape.antennas()];
    for (int n = 0; n < shape.antennas(); n++) {
      row[2 * n] = cascade.re(user, path, n);
      row[2 * n + 1] = cascade.im(user, path, n);
    }
    return row;
  }
}
