package dev.starris.internal.linalg;

import static dev.starris.internal.linalg.Lanes.all;
import static dev.starris.internal.linalg.Lanes.load;

import jdk.incubator.vector.DoubleVector;

/** Reflections and rotations, on a strip of columns whose running values stay in registers. */
final class VectorUpdates {
  private VectorUpdates() {}

  static void updateReal(
      RankTwoUpdate update, double[][] a, int from, int to, int leftJ, int rightJ) {
    double[] x = update.x.re[0];
    double[] v = update.v.re[0];
    double[] multiplier = update.multiplier.re[0];
    DoubleVector leftY = load(update.y.re[0], leftJ);
    DoubleVector leftW = load(update.w.re[0], leftJ);
    DoubleVector rightY = load(update.y.re[0], rightJ);
    DoubleVector rightW = load(update.w.re[0], rightJ);
    DoubleVector leftSum = all(0);
    DoubleVector rightSum = all(0);
    for (int k = from; k < to; k++) {
      DoubleVector xk = all(x[k]);
      DoubleVector vk = all(v[k]);
      DoubleVector weight = all(multiplier[k]);
      double[] row = a[k];
      DoubleVector left = load(row, leftJ).sub(xk.mul(leftY).add(vk.mul(leftW)));
      DoubleVector right = load(row, rightJ).sub(xk.mul(rightY).add(vk.mul(rightW)));
      left.intoArray(row, leftJ);
      right.intoArray(row, rightJ);
      leftSum = leftSum.add(weight.mul(left));
      rightSum = rightSum.add(weight.mul(right));
    }
    leftSum.intoArray(update.product.re[0], leftJ);
    rightSum.intoArray(update.product.re[0], rightJ);
  }

  static void updateComplex(RankTwoUpdate update, Matrix a, int from, int to, int j) {
    double[] xRe = update.x.re[0];
    double[] xIm = update.x.im[0];
    double[] vRe = update.v.re[0];
    double[] vIm = update.v.im[0];
    double[] multiplierRe = update.multiplier.re[0];
    double[] multiplierIm = update.multiplier.im[0];
    DoubleVector yRe = load(update.y.re[0], j);
    DoubleVector yIm = load(update.y.im[0], j);
    DoubleVector wRe = load(update.w.re[0], j);
    DoubleVector wIm = load(update.w.im[0], j);
    DoubleVector sumRe = all(0);
    DoubleVector sumIm = all(0);
    for (int k = from; k < to; k++) {
      double[] rowRe = a.re[k];
      double[] rowIm = a.im[k];
      DoubleVector xk = all(xRe[k]);
      DoubleVector vk = all(vRe[k]);
      DoubleVector re = load(rowRe, j).sub(xk.mul(yRe).add(vk.mul(wRe)));
      DoubleVector im = load(rowIm, j).sub(xk.mul(yIm).add(vk.mul(wIm)));
      xk = all(xIm[k]);
      vk = all(vIm[k]);
      re = re.sub(xk.mul(yIm).add(vk.mul(wIm)));
      im = im.add(xk.mul(yRe).add(vk.mul(wRe)));
      re.intoArray(rowRe, j);
      im.intoArray(rowIm, j);
      DoubleVector weightRe = all(multiplierRe[k]);
      DoubleVector weightIm = all(multiplierIm[k]);
      sumRe = sumRe.add(weightRe.mul(re).sub(weightIm.mul(im)));
      sumIm = sumIm.add(weightRe.mul(im).add(weightIm.mul(re)));
    }
    sumRe.intoArray(update.product.re[0], j);
    sumIm.intoArray(update.product.im[0], j);
  }

  static void rotate(
      double[][] rows, double[] cos, double[] sin, int first, int last, int leftJ, int rightJ) {
    double[] lower = rows[last];
    DoubleVector leftCarried = load(lower, leftJ);
    DoubleVector rightCarried = load(lower, rightJ);
    for (int i = last - 1; i >= first; i--) {
      double[] upper = rows[i];
      DoubleVector c = all(cos[i]);
      DoubleVector s = all(sin[i]);
      DoubleVector left = load(upper, leftJ);
      DoubleVector right = load(upper, rightJ);
      s.mul(left).add(c.mul(leftCarried)).intoArray(lower, leftJ);
      s.mul(right).add(c.mul(rightCarried)).intoArray(lower, rightJ);
      leftCarried = c.mul(left).sub(s.mul(leftCarried));
      rightCarried = c.mul(right).sub(s.mul(rightCarried));
      lower = upper;
    }
    leftCarried.intoArray(lower, leftJ);
    rightCarried.intoArray(lower, rightJ);
  }
}
