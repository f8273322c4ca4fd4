package dev.starris.internal.linalg;

import static dev.starris.internal.linalg.Lanes.SPECIES;
import static dev.starris.internal.linalg.Lanes.VECTOR;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** Reflections and rotations, on a strip of columns whose running values stay in registers. */
final class VectorUpdates {
  private VectorUpdates() {}

  static void updateReal(
      RankTwoUpdate update, double[][] a, int from, int to, int leftJ, int rightJ) {
    double[] x = update.x.re[0];
    double[] v = update.v.re[0];
    double[] multiplier = update.multiplier.re[0];
    DoubleVector leftY = fromArray(SPECIES, update.y.re[0], leftJ);
    DoubleVector leftW = fromArray(SPECIES, update.w.re[0], leftJ);
    DoubleVector rightY = fromArray(SPECIES, update.y.re[0], rightJ);
    DoubleVector rightW = fromArray(SPECIES, update.w.re[0], rightJ);
    DoubleVector leftSum = broadcast(SPECIES, 0.0);
    DoubleVector rightSum = broadcast(SPECIES, 0.0);
    for (int k = from; k < to; k++) {
      DoubleVector xk = broadcast(SPECIES, x[k]);
      DoubleVector vk = broadcast(SPECIES, v[k]);
      DoubleVector weight = broadcast(SPECIES, multiplier[k]);
      double[] row = a[k];
      DoubleVector left = fromArray(SPECIES, row, leftJ).sub(xk.mul(leftY).add(vk.mul(leftW)));
      DoubleVector right = fromArray(SPECIES, row, rightJ).sub(xk.mul(rightY).add(vk.mul(rightW)));
      left.intoArray(row, leftJ);
      right.intoArray(row, rightJ);
      leftSum = weight.mul(left).add(leftSum);
      rightSum = weight.mul(right).add(rightSum);
    }
    VECTOR.cast(leftSum).intoArray(update.product.re[0], leftJ);
    VECTOR.cast(rightSum).intoArray(update.product.re[0], rightJ);
  }

  static void updateComplex(RankTwoUpdate update, Matrix a, int from, int to, int j) {
    double[] xRe = update.x.re[0];
    double[] xIm = update.x.im[0];
    double[] vRe = update.v.re[0];
    double[] vIm = update.v.im[0];
    double[] multiplierRe = update.multiplier.re[0];
    double[] multiplierIm = update.multiplier.im[0];
    DoubleVector yRe = fromArray(SPECIES, update.y.re[0], j);
    DoubleVector yIm = fromArray(SPECIES, update.y.im[0], j);
    DoubleVector wRe = fromArray(SPECIES, update.w.re[0], j);
    DoubleVector wIm = fromArray(SPECIES, update.w.im[0], j);
    DoubleVector sumRe = broadcast(SPECIES, 0.0);
    DoubleVector sumIm = broadcast(SPECIES, 0.0);
    for (int k = from; k < to; k++) {
      double[] rowRe = a.re[k];
      double[] rowIm = a.im[k];
      DoubleVector xk = broadcast(SPECIES, xRe[k]);
      DoubleVector vk = broadcast(SPECIES, vRe[k]);
      DoubleVector re = fromArray(SPECIES, rowRe, j).sub(xk.mul(yRe).add(vk.mul(wRe)));
      DoubleVector im = fromArray(SPECIES, rowIm, j).sub(xk.mul(yIm).add(vk.mul(wIm)));
      xk = broadcast(SPECIES, xIm[k]);
      vk = broadcast(SPECIES, vIm[k]);
      re = re.sub(xk.mul(yIm).add(vk.mul(wIm)));
      im = im.add(xk.mul(yRe).add(vk.mul(wRe)));
      re.intoArray(rowRe, j);
      im.intoArray(rowIm, j);
      DoubleVector weightRe = broadcast(SPECIES, multiplierRe[k]);
      DoubleVector weightIm = broadcast(SPECIES, multiplierIm[k]);
      sumRe = weightRe.mul(re).sub(weightIm.mul(im)).add(sumRe);
      sumIm = weightRe.mul(im).add(weightIm.mul(re)).add(sumIm);
    }
    VECTOR.cast(sumRe).intoArray(update.product.re[0], j);
    VECTOR.cast(sumIm).intoArray(update.product.im[0], j);
  }

  static void rotate(
      double[][] rows, double[] cos, double[] sin, int first, int last, int leftJ, int rightJ) {
    double[] lower = rows[last];
    DoubleVector leftCarried = fromArray(SPECIES, lower, leftJ);
    DoubleVector rightCarried = fromArray(SPECIES, lower, rightJ);
    for (int i = last - 1; i >= first; i--) {
      double[] upper = rows[i];
      DoubleVector c = broadcast(SPECIES, cos[i]);
      DoubleVector s = broadcast(SPECIES, sin[i]);
      DoubleVector left = fromArray(SPECIES, upper, leftJ);
      DoubleVector right = fromArray(SPECIES, upper, rightJ);
      s.mul(left).add(c.mul(leftCarried)).intoArray(lower, leftJ);
      s.mul(right).add(c.mul(rightCarried)).intoArray(lower, rightJ);
      leftCarried = c.mul(left).sub(s.mul(leftCarried));
      rightCarried = c.mul(right).sub(s.mul(rightCarried));
      lower = upper;
    }
    VECTOR.cast(leftCarried).intoArray(lower, leftJ);
    VECTOR.cast(rightCarried).intoArray(lower, rightJ);
  }
}
