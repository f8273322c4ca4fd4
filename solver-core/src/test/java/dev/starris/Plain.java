package dev.starris;

import dev.starris.model.Access;
import dev.starris.model.Objective;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;

/** The choices that the tests of the closed forms draw from. */
public final class Plain {
  private Plain() {}

  /** Those that end with the direct search. */
  public static final class Methods implements ArbitrarySupplier<Method> {
    @Override
    public Arbitrary<Method> get() {
      return Arbitraries.of(Method.SDP, Method.DIRECT);
    }
  }

  public static final class Objectives implements ArbitrarySupplier<Objective> {
    @Override
    public Arbitrary<Objective> get() {
      return Arbitraries.of(Objective.POWER, Objective.SUM_RATE, Objective.MIN_RATE);
    }
  }

  public static final class Accesses implements ArbitrarySupplier<Access> {
    @Override
    public Arbitrary<Access> get() {
      return Arbitraries.of(Access.SDMA, Access.NOMA);
    }
  }
}
