package dev.starris.internal.signals;

import dev.starris.internal.aim.Step;
import dev.starris.internal.linalg.Rows;

/** All the power that some rows hear, in all slots, as a multiple of their unit. */
record HeardPower(Precoder precoder, int firstRow, int rows, double unit) implements Step {
  @Override
  public double value() {
    double sum = 0;
    for (Slot slot : precoder.slots) {
      for (int row = firstRow; row < firstRow + rows; row++) {
        sum += Rows.energy(slot.heard, row);
      }
    }
    return unit * sum;
  }

  @Override
  public void pullBack(double slope) {
    if (slope == 0) {
      return;
    }
    precoder.price += Math.abs(slope) * value();
    for (Slot slot : precoder.slots) {
      for (int row = firstRow; row < firstRow + rows; row++) {
        Rows.add(slot.heardSlope, row, 2 * slope * unit, 0, slot.heard, row);
        for (int beam = 0; beam < slot.heard.columns; beam++) {
          slot.stiffness[row][beam] += Math.abs(slope) * unit;
        }
      }
    }
  }
}
