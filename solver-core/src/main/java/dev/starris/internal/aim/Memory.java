package dev.starris.internal.aim;

import java.util.ArrayList;
import java.util.List;

/** The numbers that belong to one start beside its point, such as its multipliers. */
public final class Memory {
  private final List<double[]> parts = new ArrayList<>();

  /** A new array that is saved and restored with the others. */
  public double[] carry(int length) {
    double[] part = new double[length];
    parts.add(part);
    return part;
  }

  public List<double[]> save() {
    return parts.stream().map(double[]::clone).toList();
  }

  public void restore(List<double[]> saved) {
    for (int i = 0; i < parts.size(); i++) {
      System.arraycopy(saved.get(i), 0, parts.get(i), 0, parts.get(i).length);
    }
  }
}
