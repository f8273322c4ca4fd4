package dev.starris.internal.signals;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.model.Beams;
import dev.starris.model.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;

/** Sets a precoder's bases and mixes from outside a descent: for a start, or between rounds. */
final class Steering {
  /** The limits on a row's weight times its gain. Beyond them, rounding would swamp the basis. */
  private static final double LEAST_SPARING = 1e-3;

  private static final double GREATEST_SPARING = 1e7;

  /** So much sparing is a null, and its inverse none, within the evaluator's tolerance. */
  private static final double FULL_SPARING = 1e10;

  private final Precoder precoder;
  private final List<Slot> slots;
  private final Signals signals;

  Steering(Precoder precoder, Signals signals) {
    this.precoder = precoder;
    this.signals = signals;
    slots = precoder.slots;
  }

  /**
   * Spares each row as much as the dual uplink would: by what it costs, over the price of power.
   */
  void adapt(boolean keepBeams) {
    if (!(precoder.price > 0) || (keepBeams && signals.beams() != Beams.OPTIMISED)) {
      return;
    }
    spare(
        (slot, row) ->
            Arrays.stream(slot.stiffness[row]).max().orElseThrow()
                * precoder.power.value
                / precoder.price);
    if (keepBeams) {
      fit(precoder.beams);
    }
  }

  /** Sets each row's weight in Λ, unless the rule of the beams does, and finds the bases. */
  void spare(ToDoubleBiFunction<Slot, Integer> weight) {
    precoder.forgetCurvature();
    for (Slot slot : slots) {
      for (int row = 0; row < slot.weights.length; row++) {
        double gain = Rows.energy(slot.h, row);
        boolean nulled =
            signals.beams() == Beams.ZERO_FORCING && row < signals.users() / slots.size();
        double sparing =
            signals.beams() == Beams.OPTIMISED
                ? Math.max(
                    LEAST_SPARING,
                    Math.min(GREATEST_SPARING, weight.applyAsDouble(slot, row) * gain))
                : nulled ? FULL_SPARING : 1 / FULL_SPARING;
        slot.weights[row] = gain > 0 ? Math.sqrt(sparing / gain) : 1;
      }
      slot.findBasis();
    }
  }

  /** Finds the mixes for these rows w^H, up to a common scale. */
  void fit(Matrix wanted) {
    double norm = wanted.norm();
    for (Slot slot : slots) {
      slot.fit(wanted);
      slot.mix.scale(norm > 0 ? 1 / norm : 1);
      for (int j = 0; j < slot.mix.rows(); j++) {
        if (precoder.isBound(slot, j)) {
          slot.mix.scaleRow(j, 0);
          slot.mix.re[j][j] =
              norm > 0 ? Math.sqrt(Rows.energy(wanted, slot.firstBeam + j)) / norm : 0;
        }
      }
    }
  }

  /** Points a beam at some rows of its slot, each in phase with what it hears of those before. */
  void aim(int beam, int[] rows, double amplitude) {
    Slot slot = precoder.slotOf(beam);
    int j = beam - slot.firstBeam;
    slot.mix.scaleRow(j, 0);
    slot.shapes.scaleRow(j, 0);
    for (int row : precoder.isBound(slot, j) ? new int[] {j} : rows) {
      double re = Rows.innerRe(slot.h, row, slot.shapes, j);
      double im = -Rows.innerIm(slot.h, row, slot.shapes, j);
      double size = Math.sqrt(re * re + im * im);
      slot.mix.set(j, row, size > 0 ? re / size : 1, size > 0 ? im / size : 0);
      Rows.add(slot.shapes, j, slot.mix.re[j][row], slot.mix.im[j][row], slot.basis, row);
    }
    double length = Math.sqrt(Rows.energy(slot.shapes, j));
    slot.mix.scaleRow(j, length > 0 ? amplitude / length : 0);
  }

  /** Weakens each beam at random, and turns it. Where nulls can be kept, it turns within them. */
  void disturb(double disorder, SplittableRandom random) {
    for (Slot slot : slots) {
      boolean nulls = slot.receiving <= slot.h.columns;
      for (int j = 0; j < slot.mix.rows(); j++) {
        slot.mix.scaleRow(j, StrictMath.exp(-2.5 * disorder * random.nextDouble()));
        double size =
            precoder.isBound(slot, j) ? 0 : 2 * disorder * Math.sqrt(Rows.energy(slot.mix, j));
        for (int row = 0; row < slot.receiving; row++) {
          double sparing =
              nulls ? slot.weights[row] * slot.weights[row] * Rows.energy(slot.h, row) : 0;
          slot.mix.re[j][row] += size * (random.nextDouble() - 0.5) / Math.sqrt(1 + sparing);
          slot.mix.im[j][row] += size * (random.nextDouble() - 0.5) / Math.sqrt(1 + sparing);
        }
      }
    }
  }
}
