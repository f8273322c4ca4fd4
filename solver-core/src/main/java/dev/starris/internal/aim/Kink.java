package dev.starris.internal.aim;

import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * A min or a max, rounded off so that a descent can pass it. The least of the f_i becomes the least
 * of λ·f + ‖λ − μ‖²/2ρ over all weights λ ≥ 0 that add up to 1. Each round takes the last λ as its
 * μ, so in the end the rounded corner has the true optimum. This is the augmented Lagrangian of "t
 * ≤ f_i for all i" with t eliminated, and it needs no variable of its own.
 */
final class Kink implements Step {
  /** In the first round, this much of a slope gets past a clip such as max(x, 0). */
  private static final double LEAK = 0.3;

  private final Node[] entries;
  private final int sign;
  private final Stiffness stiffness;
  private final int varying;
  private final double[] weights;
  private final double[] centre;

  /** The unit in which the entries are measured. */
  private final double[] unit;

  private double lastSlope;
  private double firstSlope;

  /** Whether a search wants an entry to leave the clip, and not to reach it as in min(rate, 3). */
  private boolean clipHolds = true;

  /** A sign of 1 gives the least entry, and −1 the greatest. */
  Kink(List<Node> entries, int sign, Stiffness stiffness, Memory memory) {
    this.entries = entries.toArray(Node[]::new);
    this.sign = sign;
    this.stiffness = stiffness;
    varying = (int) entries.stream().filter(entry -> !entry.isConstant()).count();
    weights = new double[entries.size()];
    centre = memory.carry(weights.length);
    unit = memory.carry(1);
  }

  @Override
  public double value() {
    int least = 0;
    for (int i = 1; i < entries.length; i++) {
      least = entry(i) < entry(least) || Double.isNaN(entry(i)) ? i : least;
    }
    if (stiffness.exact || !Double.isFinite(entry(least))) {
      Arrays.fill(weights, 0);
      weights[least] = 1;
      return entries[least].value;
    }
    double steepness = stiffness.penalty() / unit[0];
    for (int i = 0; i < entries.length; i++) {
      weights[i] = centre[i] - steepness * (entry(i) - entry(least));
    }
    projectWeights();
    double value = 0;
    for (int i = 0; i < entries.length; i++) {
      double change = weights[i] - centre[i];
      value += (weights[i] > 0 ? weights[i] * entry(i) : 0) + change * change / (2 * steepness);
    }
    return leaks() ? (1 - LEAK) * sign * value + LEAK * meanOfVarying() : sign * value;
  }

  @Override
  public void pullBack(double slope) {
    lastSlope = slope;
    firstSlope = firstSlope == 0 ? slope : firstSlope;
    double leak = leaks() ? LEAK : 0;
    for (int i = 0; i < entries.length && slope != 0; i++) {
      entries[i].slope += slope * ((1 - leak) * weights[i] + leak / varying);
    }
  }

  /** That of the least entry which can change. */
  @Override
  public double size(double value) {
    int least = -1;
    for (int i = 0; i < entries.length; i++) {
      boolean varies = entries[i].size > 0 && Double.isFinite(entries[i].size);
      least = varies && (least < 0 || entry(i) < entry(least)) ? i : least;
    }
    return least < 0 ? 0 : entries[least].size;
  }

  /** The entries of a node that is a min, for a sign of 1, or a max. Any other has none. */
  static List<Node> entriesOf(Node node, int sign) {
    return node.step instanceof Kink kink && kink.sign == sign ? List.of(kink.entries) : List.of();
  }

  /** Starts with equal weights on the entries that take part. */
  void restart() {
    Arrays.setAll(centre, i -> Double.isFinite(entry(i)) ? 1 : 0);
    Vectors.scale(centre, 1 / Math.max(1, Arrays.stream(centre).sum()), centre.length);
    double size = size(0);
    unit[0] = size > 0 ? size : 1;
    clipHolds = sign * firstSlope >= 0;
  }

  /** Moves μ to λ, and returns how far the corner was off, as the whole function feels it. */
  double tighten() {
    double change = 0;
    for (int i = 0; i < entries.length; i++) {
      change = Math.max(change, Math.abs(weights[i] - centre[i]));
      centre[i] = weights[i];
    }
    double error = change / stiffness.penalty() * Math.min(1, Math.abs(lastSlope) * unit[0]);
    // An entry on its way to 0 must not take the unit with it at once.
    unit[0] = Math.max(size(0), unit[0] / 3);
    return leaks() ? 1 : error;
  }

  private boolean leaks() {
    return clipHolds && varying < entries.length && !stiffness.exact && stiffness.isFirstRound();
  }

  private double meanOfVarying() {
    double sum = 0;
    for (Node entry : entries) {
      sum += entry.isConstant() ? 0 : entry.value;
    }
    return sum / varying;
  }

  private double entry(int i) {
    return sign * entries[i].value;
  }

  /** Onto the simplex (Michelot, J. Optim. Theory Appl. 50(1), 1986). */
  private void projectWeights() {
    double level = -1;
    for (int before = weights.length + 1; ; ) {
      double sum = 0;
      int above = 0;
      for (double weight : weights) {
        sum += weight > level ? weight : 0;
        above += weight > level ? 1 : 0;
      }
      if (above >= before) {
        break;
      }
      before = above;
      level = (sum - 1) / above;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.max(0, weights[i] - level);
    }
  }
}
