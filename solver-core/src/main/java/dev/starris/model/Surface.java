package dev.starris.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the surface can do. Its size comes from the channel. Immutable. */
public final class Surface {
  /** The finest phase quantisation. */
  public static final int MAX_PHASE_BITS = 16;

  private final Scheme scheme;
  private Phases phases = Phases.INDEPENDENT;
  private double efficiency = 1;
  private OptionalInt phaseBits = OptionalInt.empty();
  private boolean keepsHalves;
  private OptionalDouble split = OptionalDouble.empty();
  private Optional<Amplifier> amplifier = Optional.empty();
  private int groupSize = 1;

  private Surface(Scheme scheme) {
    this.scheme = scheme;
  }

  /** A passive, diagonal and lossless surface with independent, continuous phases. */
  public static Surface of(Scheme scheme) {
    return new Surface(scheme);
  }

  /** This surface with independent or coupled phases. */
  public Surface withPhases(Phases phases) {
    return with(copy -> copy.phases = phases);
  }

  /** This surface with elements that pass on the given share of their energy, β_t + β_r. */
  public Surface withEfficiency(double efficiency) {
    Require.that(
        efficiency > 0 && efficiency <= 1,
        "the efficiency must be above 0 and at most 1",
        efficiency);
    return with(copy -> copy.efficiency = efficiency);
  }

  /** This surface with every phase a multiple of 2π/2^bits. */
  public Surface withPhaseBits(int bits) {
    Require.that(
        bits >= 1 && bits <= MAX_PHASE_BITS,
        "phase bits must be from 1 to " + MAX_PHASE_BITS + ", not " + bits);
    return with(copy -> copy.phaseBits = OptionalInt.of(bits));
  }

  /**
   * Whether a {@code CONVENTIONAL} surface stays two halves when all users are on one side, so that
   * only one half serves them. By default the whole surface does. Other schemes have no halves, and
   * ignore this.
   */
  public Surface withKeptHalves(boolean kept) {
    return with(copy -> copy.keepsHalves = kept && scheme == Scheme.CONVENTIONAL);
  }

  /**
   * This {@code UES} surface with the share of the energy that every element transmits fixed. At 0
   * it only reflects.
   */
  public Surface withSplit(double transmitted) {
    Require.that(scheme == Scheme.UES, "only the one split of UES can be fixed");
    Require.that(transmitted >= 0 && transmitted <= 1, "a split must be from 0 to 1", transmitted);
    return with(copy -> copy.split = OptionalDouble.of(transmitted + 0.0));
  }

  /** This surface with active elements, whose amplitudes are free within the amplifier's budget. */
  public Surface withAmplifier(Amplifier chosen) {
    return with(copy -> copy.amplifier = Optional.of(chosen));
  }

  /**
   * This surface with each so many consecutive elements connected, so that it is beyond diagonal. A
   * surface's last group may be smaller.
   */
  public Surface withGroupSize(int elements) {
    Require.that(elements >= 1, "a group has at least 1 element, not " + elements);
    return with(copy -> copy.groupSize = elements);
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

  /** Empty unless it is fixed. */
  public OptionalDouble split() {
    return split;
  }

  /** Empty for a passive surface. */
  public Optional<Amplifier> amplifier() {
    return amplifier;
  }

  /** 1 for a diagonal surface. */
  public int groupSize() {
    return groupSize;
  }

  /** Whether its split is fixed at 0 or 1, so that it only reflects or only transmits. */
  public boolean feedsOneSide() {
    return split.isPresent() && split.getAsDouble() % 1 == 0;
  }

  /** Whether coupling restricts this surface: it does only where an element feeds both sides. */
  public boolean couplesPhases() {
    return phases == Phases.COUPLED
        && (scheme == Scheme.ES || scheme == Scheme.UES)
        && !feedsOneSide();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Surface that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<?> parts() {
    return List.of(scheme, phases, efficiency, phaseBits, keepsHalves, split, amplifier, groupSize);
  }

  private Surface with(Consumer<Surface> change) {
    Surface copy = new Surface(scheme);
    copy.phases = phases;
    copy.efficiency = efficiency;
    copy.phaseBits = phaseBits;
    copy.keepsHalves = keepsHalves;
    copy.split = split;
    copy.amplifier = amplifier;
    copy.groupSize = groupSize;
    change.accept(copy);
    return copy;
  }
}
