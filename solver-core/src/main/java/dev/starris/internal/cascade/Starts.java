package dev.starris.internal.cascade;

import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.optim.Ranking;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * A fixed sequence of surfaces to start from. The first aligns the paths to every user, and the
 * others scatter it at random. The sequence follows a unitary change of the antennas and a phase
 * rotation of any element, so such changes do not alter what a search finds. Amplitudes are only
 * relative.
 */
public final class Starts {
  /** Choices of {@link #spread} that are equal modulo this number differ only in their tilt. */
  public static final int SPREAD_TURNS = SpreadBeams.TURNS;

  private static final long SEED = 0x5747_4152L;

  /** The relative amplitude for a user whom a start does not favour. */
  private static final double UNFAVOURED = 0.2;

  private final Cascade cascade;
  private final Shape shape;
  private final Matrix user;
  private final Matrix[] grams;
  private final SpreadBeams spreadBeams;
  private final HermitianEigen eigen;
  private final Matrix directions;
  private final Matrix strongest;
  private final double[] weights;
  private final Coefficients principal;
  private final Coefficients drawn;
  private SplittableRandom random = new SplittableRandom(SEED);

  public Starts(Cascade cascade) {
    this.cascade = cascade;
    shape = cascade.shape;
    user = Matrix.complex(shape.paths(), shape.antennas());
    grams = new Matrix[shape.users()];
    Arrays.setAll(grams, k -> Matrix.complex(shape.antennas(), shape.antennas()));
    spreadBeams = new SpreadBeams(shape);
    eigen = new HermitianEigen(shape.antennas(), true);
    directions = cascade.newChannels();
    strongest = cascade.newChannels();
    weights = new double[shape.users()];
    principal = new Coefficients(shape.elements());
    drawn = new Coefficients(shape.elements());
  }

  /** Begins the sequence again, with the surface that aligns each H_k's leading singular vector. */
  public Coefficients first() {
    random = new SplittableRandom(SEED);
    for (int k = 0; k < shape.users(); k++) {
      cascade.copyUser(k, user);
      eigen.decompose(grams[k].setAdjointProduct(user, user));
      System.arraycopy(eigen.adjoint().re[0], 0, directions.re[k], 0, shape.antennas());
      System.arraycopy(eigen.adjoint().im[0], 0, directions.im[k], 0, shape.antennas());
      // Without interference, a side's best share of the energy goes like √(γ / gain).
      double gain = eigen.largest();
      weights[k] = gain > 0 ? Math.sqrt(Math.sqrt(cascade.targets[k] / gain) / gain) : 0;
    }
    strongest.set(directions);
    align(principal);
    return drawn.set(principal);
  }

  /** How many surfaces {@link #spread} has: none where beams cannot or need not differ. */
  public int spreadCount() {
    return shape.beams() > 1 && shape.antennas() > 1 ? SpreadBeams.COUNT : 0;
  }

  /** After {@link #first}, one of the surfaces that are aligned along {@link SpreadBeams}. */
  public Coefficients spread(int choice) {
    if (choice == 0) {
      spreadBeams.load(grams);
    }
    spreadBeams.write(choice, directions);
    align(drawn);
    return drawn;
  }

  /**
   * After {@link #first}, a surface that is aligned mostly to some of the users. For several of
   * them it is scattered, as aligned channels would be parallel.
   */
  public Coefficients favouring(IntPredicate favoured) {
    directions.set(strongest);
    align(drawn);
    int count = 0;
    for (int k = 0; k < shape.users(); k++) {
      count += favoured.test(k) ? 1 : 0;
      directions.scaleRow(k, favoured.test(k) ? 1 : UNFAVOURED);
    }
    cascade.pullBack(directions, drawn);
    return count > 1 ? scatter() : drawn;
  }

  /** The next surface, with random phases and splits. */
  public Coefficients next() {
    drawn.set(principal);
    return scatter();
  }

  private Coefficients scatter() {
    for (int side = 0; side < Shape.SIDES; side++) {
      for (int m = 0; m < shape.elements(); m++) {
        drawn.multiply(side, m, 2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1);
      }
    }
    return drawn;
  }

  /** The next surface, aligned along the beams that match a random one. */
  public Coefficients nextAligned() {
    cascade.channels(next(), directions);
    align(drawn);
    return drawn;
  }

  /**
   * A surface that gives the users channels like these, but with the strongest user's and the given
   * one's exchanged. It is empty if they are the same user.
   */
  public Optional<Coefficients> leading(int user, Matrix h) {
    double[] weakness = new double[shape.users()];
    Arrays.setAll(weakness, k -> -Rows.energy(h, k));
    int leader = Ranking.least(weakness);
    if (leader == user) {
      return Optional.empty();
    }
    directions.set(h);
    Rows.copy(h, leader, 1, directions, user);
    Rows.copy(h, user, 1, directions, leader);
    for (int k = 0; k < shape.users(); k++) {
      Rows.normalize(directions, k);
    }
    cascade.pullBack(directions, drawn);
    return Optional.of(drawn);
  }

  private void align(Coefficients surface) {
    for (int k = 0; k < shape.users(); k++) {
      double[] re = directions.re[k];
      double[] im = directions.im[k];
      // Turns the beam so that the direct link arrives in phase too.
      double turnRe = 0;
      double turnIm = 0;
      double square = 0;
      for (int n = 0; n < shape.antennas(); n++) {
        turnRe +=
            cascade.re(k, shape.elements(), n) * re[n] + cascade.im(k, shape.elements(), n) * im[n];
        turnIm +=
            cascade.im(k, shape.elements(), n) * re[n] - cascade.re(k, shape.elements(), n) * im[n];
        square += re[n] * re[n] + im[n] * im[n];
      }
      turnRe = turnRe == 0 && turnIm == 0 ? 1 : turnRe;
      double scale =
          square > 0 ? weights[k] / Math.sqrt(square * (turnRe * turnRe + turnIm * turnIm)) : 0;
      for (int n = 0; n < shape.antennas(); n++) {
        directions.set(
            k,
            n,
            scale * (re[n] * turnRe - im[n] * turnIm),
            scale * (re[n] * turnIm + im[n] * turnRe));
      }
    }
    cascade.pullBack(directions, surface);
  }
}
