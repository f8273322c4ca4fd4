package dev.starris.internal.problem;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The problems that a closed form, an algorithm or a proof holds for: those with no other traits.
 */
public final class Scope {
  private final Set<Trait> traits;

  private Scope(Set<Trait> traits) {
    this.traits = traits;
  }

  public static Scope of(Trait... traits) {
    return new Scope(EnumSet.noneOf(Trait.class)).and(traits);
  }

  public Scope and(Trait... more) {
    Set<Trait> all = EnumSet.noneOf(Trait.class);
    all.addAll(traits);
    all.addAll(List.of(more));
    return new Scope(all);
  }

  public boolean covers(Problem problem) {
    return traits.containsAll(problem.traits());
  }

  /** The first of these traits that it does not cover. */
  public Optional<Trait> beyond(Set<Trait> given) {
    return traits.containsAll(given)
        ? Optional.empty()
        : given.stream().filter(trait -> !traits.contains(trait)).findFirst();
  }
}
