package dev.starris.internal.signals;

import dev.starris.internal.aim.Node;
import dev.starris.internal.aim.Step;
import dev.starris.internal.surface.Hardware;

/**
 * The rate, in bit/s/Hz of its share, at which one receiver decodes some beams of a slot while
 * others are noise.
 */
abstract class Decoding implements Step {
  static final double BITS_PER_NAT = 1 / StrictMath.log(2);

  final Slot slot;

  /** The receiver's first row in the slot. */
  final int row;

  final Hardware hardware;

  /** Of the time or the band, and so of the noise. */
  final Node share;

  /** Counted from the slot's first beam. */
  final int[] wanted;

  int[] others;

  /** If not, its value is +∞, so that it takes no part in a minimum. */
  boolean needed = true;

  /** The size of the last slope in it, for each nat. */
  double weight;

  /** Whether the last value came from the formula, and so has slopes. */
  private boolean regular;

  Decoding(Slot slot, int row, Hardware hardware, Node share, int[] wanted, int[] others) {
    this.slot = slot;
    this.row = row;
    this.hardware = hardware;
    this.share = share;
    this.wanted = wanted;
    this.others = others;
  }

  abstract double nats();

  abstract void pullBackNats(double slope);

  /** Adds to the slot's stiffness, and returns the price of its noise. */
  abstract double addStiffness(double perNat);

  @Override
  public final double value() {
    regular = needed && share.value > 0;
    return regular ? BITS_PER_NAT * nats() : needed ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public final void pullBack(double slope) {
    weight = Math.abs(slope) * BITS_PER_NAT;
    if (regular && slope != 0) {
      pullBackNats(slope * BITS_PER_NAT);
    }
  }

  final double stiffen(double perNat) {
    return regular ? addStiffness(perNat) : 0;
  }
}
