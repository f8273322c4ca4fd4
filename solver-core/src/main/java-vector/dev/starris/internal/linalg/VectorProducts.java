package dev.starris.internal.linalg;

import static dev.starris.internal.linalg.Lanes.SPECIES;
import static dev.starris.internal.linalg.Lanes.VECTOR;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * Matrix products by tiles held in registers. A tile is two vectors wide: neighbours in a real
 * matrix, and the real and imaginary parts in a complex one.
 */
final class VectorProducts {
  private VectorProducts() {}

  /** Adds a · (leftFactor leftB) to leftC in one vector of columns, and likewise on the right. */
  static void addStrip(
      double[][] a,
      boolean transposed,
      int fromRow,
      int toRow,
      int fromInner,
      int toInner,
      double leftFactor,
      double[][] leftB,
      double[][] leftC,
      int leftJ,
      double rightFactor,
      double[][] rightB,
      double[][] rightC,
      int rightJ) {
    DoubleVector leftScale = broadcast(SPECIES, leftFactor);
    DoubleVector rightScale = broadcast(SPECIES, rightFactor);
    int i = fromRow;
    for (; i + 1 < toRow; i += 4) {
      // A short tile computes its last row more than once.
      int i2 = Math.min(i + 2, toRow - 1);
      int i3 = Math.min(i + 3, toRow - 1);
      DoubleVector left0 = fromArray(SPECIES, leftC[i], leftJ);
      DoubleVector left1 = fromArray(SPECIES, leftC[i + 1], leftJ);
      DoubleVector left2 = fromArray(SPECIES, leftC[i2], leftJ);
      DoubleVector left3 = fromArray(SPECIES, leftC[i3], leftJ);
      DoubleVector right0 = fromArray(SPECIES, rightC[i], rightJ);
      DoubleVector right1 = fromArray(SPECIES, rightC[i + 1], rightJ);
      DoubleVector right2 = fromArray(SPECIES, rightC[i2], rightJ);
      DoubleVector right3 = fromArray(SPECIES, rightC[i3], rightJ);
      for (int k = fromInner; k < toInner; k++) {
        DoubleVector left = fromArray(SPECIES, leftB[k], leftJ).mul(leftScale);
        DoubleVector right = fromArray(SPECIES, rightB[k], rightJ).mul(rightScale);
        DoubleVector entry = broadcast(SPECIES, transposed ? a[k][i] : a[i][k]);
        left0 = left.mul(entry).add(left0);
        right0 = right.mul(entry).add(right0);
        entry = broadcast(SPECIES, transposed ? a[k][i + 1] : a[i + 1][k]);
        left1 = left.mul(entry).add(left1);
        right1 = right.mul(entry).add(right1);
        entry = broadcast(SPECIES, transposed ? a[k][i2] : a[i2][k]);
        left2 = left.mul(entry).add(left2);
        right2 = right.mul(entry).add(right2);
        entry = broadcast(SPECIES, transposed ? a[k][i3] : a[i3][k]);
        left3 = left.mul(entry).add(left3);
        right3 = right.mul(entry).add(right3);
      }
      VECTOR.cast(left0).intoArray(leftC[i], leftJ);
      VECTOR.cast(left1).intoArray(leftC[i + 1], leftJ);
      VECTOR.cast(left2).intoArray(leftC[i2], leftJ);
      VECTOR.cast(left3).intoArray(leftC[i3], leftJ);
      VECTOR.cast(right0).intoArray(rightC[i], rightJ);
      VECTOR.cast(right1).intoArray(rightC[i + 1], rightJ);
      VECTOR.cast(right2).intoArray(rightC[i2], rightJ);
      VECTOR.cast(right3).intoArray(rightC[i3], rightJ);
    }
  }

  /** The same for a single row. */
  static void addRow(
      double[][] a,
      boolean transposed,
      int i,
      int fromInner,
      int toInner,
      double leftFactor,
      double[][] leftB,
      double[] leftC,
      int leftJ,
      double rightFactor,
      double[][] rightB,
      double[] rightC,
      int rightJ) {
    DoubleVector leftScale = broadcast(SPECIES, leftFactor);
    DoubleVector rightScale = broadcast(SPECIES, rightFactor);
    DoubleVector left = fromArray(SPECIES, leftC, leftJ);
    DoubleVector right = fromArray(SPECIES, rightC, rightJ);
    for (int k = fromInner; k < toInner; k++) {
      DoubleVector entry = broadcast(SPECIES, transposed ? a[k][i] : a[i][k]);
      left = fromArray(SPECIES, leftB[k], leftJ).mul(leftScale).mul(entry).add(left);
      right = fromArray(SPECIES, rightB[k], rightJ).mul(rightScale).mul(entry).add(right);
    }
    VECTOR.cast(left).intoArray(leftC, leftJ);
    VECTOR.cast(right).intoArray(rightC, rightJ);
  }
}
