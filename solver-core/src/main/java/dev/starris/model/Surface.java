package dev.starris.model;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What the surface can do. Its size comes from the channel. Immutable. */
public final class Surface {
  /** The finest phase quantisation. */
  public static final int MAX_PHASE_BITS = 16;

  private final Scheme scheme;
  private final Phases phases;
  private final double efficiency;
  private final OptionalInt phaseBits;
  private final boolean keepsHalves;

  private Surface(
      Scheme scheme, Phases phases, double efficiency, OptionalInt phaseBits, boolean keepsHalves) {
    this.scheme = scheme;
    this.phases = phases;
    this.efficiency = efficiency;
    this.phaseBits = phaseBits;
    this.keepsHalves = keepsHalves;
  }

  /** A lossless surface with independent, continuous phases. */
  public static Surface of(Scheme scheme) {
    return new Surface(scheme, Phases.INDEPENDENT, 1, OptionalInt.empty(), false);
  }

  /** This surface with independent or coupled phases. */
  public Surface withPhases(Phases phases) {
    return new Surface(scheme, phases, efficiency, phaseBits, keepsHalves);
  }

  /** This surface with elements that pass on the given share of their energy, β_t + β_r. */
  public Surface withEfficiency(double efficiency) {
    if (!(efficiency > 0 && efficiency <= 1)) {
      throw new IllegalArgumentException(
          "the efficiency must be above 0 and at most 1, not " + efficiency);
    }
    return new Surface(scheme, phases, efficiency, phaseBits, keepsHalves);
  }

  /** This surface with every phase a multiple of 2π/2^bits. */
  public Surface withPhaseBits(int bits) {
    if (bits < 1 || bits > MAX_PHASE_BITS) {
      throw new IllegalArgumentException(
          "phase bits must be from 1 to " + MAX_PHASE_BITS + ", not " + bits);
    }
    return new Surface(scheme, phases, efficiency, OptionalInt.of(bits), keepsHalves);
  }

  /**
   * Whether a {@code CONVENTIONAL} surface stays two halves when all users are on one side, so that
   * only one half serves them. By default the whole surface does. Other schemes have no halves, and
   * ignore this.
   */
  public Surface withKeptHalves(boolean kept) {
    return new Surface(
        scheme, phases, efficiency, phaseBits, kept && scheme == Scheme.CONVENTIONAL);
  }

  public Scheme scheme() {
    return scheme;
  }

  public Phases phases() {
    return phases;
  }

  public double efficiency() {
    return efficiency;
  }

  /** Empty for continuous phases. */
  public OptionalInt phaseBits() {
    return phaseBits;
  }

  public boolean keepsHalves() {
    return keepsHalves;
  }

  /** Whether coupling restricts this surface: it does only where an element feeds both sides. */
  public boolean couplesPhases() {
    return phases == Phases.COUPLED && (scheme == Scheme.ES || scheme == Scheme.UES);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Surface that
        && scheme == that.scheme
        && phases == that.phases
        && efficiency == that.efficiency
        && phaseBits.equals(that.phaseBits)
        && keepsHalves == that.keepsHalves;
  }

  @Override
  public int hashCode() {
    return Objects.hash(scheme, phases, efficiency, phaseBits, keepsHalves);
  }
}
