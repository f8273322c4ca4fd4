package dev.starris;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.ejml.data.ZMatrixRMaj;

/** Seeded channels for tests. */
public final class TestChannels {
  private TestChannels() {}

  /** Neighbouring seeds give unrelated streams. */
  public static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  /** Entries of mean 0 and variance 1. */
  public static ZMatrixRMaj gaussian(Random random, int rows, int columns) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(rows, columns);
    Arrays.setAll(matrix.data, i -> random.nextGaussian() * Math.sqrt(0.5));
    return matrix;
  }

  public static Matrix gaussianMatrix(Random random, int rows, int columns) {
    Matrix matrix = Matrix.complex(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.set(i, j, random.nextGaussian(), random.nextGaussian());
      }
    }
    return matrix;
  }

  /** One user on each side. */
  public static Channel rayleigh(long seed, int elements, int antennas) {
    return rayleigh(random(seed), elements, antennas, 1, 1);
  }

  public static Channel rayleigh(
      Random random, int elements, int antennas, int transmitted, int reflected) {
    return Channel.of(
        gaussian(random, elements, antennas),
        gaussian(random, transmitted, elements),
        gaussian(random, reflected, elements));
  }

  public static Channel withDirectLinks(Random random, Channel channel) {
    return channel.withDirectLinks(
        gaussian(random, channel.transmissionUsers(), channel.antennas()),
        gaussian(random, channel.reflectionUsers(), channel.antennas()));
  }

  /** The same target for all, with noise 1. */
  public static Demand demand(Channel channel, Traffic traffic, double sinr) {
    return Demand.uniform(traffic, channel.users(), sinr, 1);
  }

  /** Random targets, or a random budget and weights, with noise 1. */
  public static Demand demand(Random random, Objective objective, Traffic traffic, int users) {
    double[] noise = filled(users, 1);
    double budget = Math.pow(10, 3 * random.nextDouble() - 1);
    double[] values = random.doubles(users, 0.3, 3).toArray();
    return switch (objective) {
      case POWER -> Demand.perUser(traffic, values, noise);
      case SUM_RATE -> Demand.sumRate(traffic, budget, values, noise);
      case MIN_RATE -> Demand.minRate(traffic, budget, noise);
      default -> throw new IllegalArgumentException(objective + " has no closed form");
    };
  }

  public static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  /** Users who hear only their direct links, which are the rows. */
  public static Channel directOnly(ZMatrixRMaj d) {
    return Channel.of(
            new ZMatrixRMaj(1, d.numCols), new ZMatrixRMaj(d.numRows, 1), new ZMatrixRMaj(0, 1))
        .withDirectLinks(d, new ZMatrixRMaj(0, d.numCols));
  }

  public static Evaluation evaluation(Result result) {
    return result.evaluation().orElseThrow(() -> new AssertionError(result.message()));
  }

  public static Cascade cascade(Channel channel, Demand demand) {
    return new Cascade(Shape.of(channel, demand)).load(channel, demand, 1);
  }

  public static double power(Result result) {
    return result.design().orElseThrow(() -> new AssertionError(result.message())).powerWatts();
  }

  public static double decibels(double ratio) {
    return 10 * Math.log10(ratio);
  }
}
