package dev.starris.internal.surface;

import dev.starris.internal.aim.Node;
import dev.starris.internal.aim.Tape;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Paths;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.problem.Problem;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import dev.starris.model.Scheme;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/**
 * A kind of surface for the general search. Every kind gives the channels h = passed · G + d^H, and
 * says how its coefficients make the rows {@code passed} = v^H Θ. Rows are over their receiver's
 * noise amplitude, and powers are in W.
 */
public abstract class Hardware implements Paths {
  /**
   * For each row, its receiver's covariance of noise against each of that receiver's antennas. The
   * signals add to its slope.
   */
  public final Matrix noise;

  public final Matrix noiseSlope;

  final Problem problem;
  final Listening listening;
  final int[] surfaces;

  /** The rows v^H, with the amplitude that the efficiency leaves. */
  final Matrix outgoing;

  /** The links into the surface, in the basis that {@link #passed} has a column for. */
  final Matrix incoming;

  final Matrix passed;
  final Matrix passedSlope;

  private final Matrix incomingAdjoint;
  private final Matrix direct;

  Hardware(Problem problem, Listening listening, Matrix incoming) {
    this.problem = problem;
    this.listening = listening;
    this.incoming = incoming;
    Channel channel = problem.channel();
    surfaces = channel.surfaces();
    incomingAdjoint = Matrix.complex(channel.antennas(), incoming.rows()).setAdjoint(incoming);
    outgoing = conjugateRows(channel.v(), Math.sqrt(problem.surface().efficiency()));
    direct =
        conjugateRows(
            channel.d().orElseGet(() -> new ZMatrixRMaj(channel.users(), channel.antennas())), 1);
    passed = Matrix.complex(listening.rows(), incoming.rows());
    passedSlope = passed.like();
    noise = Matrix.complex(listening.rows(), listening.antennas());
    noiseSlope = noise.like();
    for (int row = 0; row < listening.rows(); row++) {
      noise.re[row][row % listening.antennas()] = 1;
    }
  }

  /** The kind of a problem's surface. */
  public static Hardware of(Problem problem, Listening listening) {
    Design given = problem.given();
    if (problem.surface().amplifier().isPresent()) {
      return new ActiveSurface(problem, listening);
    }
    return (given == null ? problem.surface().groupSize() > 1 : !given.scattering().isEmpty())
        ? new GroupedSurface(problem, listening)
        : new DiagonalSurface(problem, listening);
  }

  /** The variables of this surface, with continuous phases. */
  public abstract Layout layout();

  /** The coefficients of a design for this surface, or for one that it contains. */
  public abstract Coefficients read(Design design);

  /** A design with this surface. */
  public abstract Design write(Coefficients surface, Design design);

  /** Writes {@link #passed}. */
  abstract void pass(Coefficients surface);

  /** Writes the slope that {@link #passedSlope} implies. */
  abstract void passBack(Coefficients slope);

  /** Brings a start's surface, of any scale, within this one's own limits at this power. */
  public void scale(Coefficients surface, DoubleSupplier watts) {}

  /**
   * Hands over this surface's own constraints, each as a value and its limit.
   *
   * @param beams the rows w^H, which the tape has made before
   * @param beamSlope to be added to
   */
  public void constrain(Tape tape, Matrix beams, Matrix beamSlope, BiConsumer<Node, Node> limits) {}

  @Override
  public final Matrix newChannels() {
    return direct.like();
  }

  @Override
  public final Matrix channels(Coefficients coefficients, Matrix h) {
    pass(coefficients);
    return h.set(direct).addProduct(1, passed, incoming);
  }

  @Override
  public final void pullBack(Matrix channelSlope, Coefficients slope) {
    passedSlope.setProduct(channelSlope, incomingAdjoint);
    passBack(slope.zero());
  }

  /** 0 if the element transmits to the row's antenna, and 1 if it reflects. */
  final int side(int row, int element) {
    return problem.channel().transmits(listening.link(row), element) ? 0 : 1;
  }

  /** The side that the element must serve alone; −1 if it may serve both. */
  final int onlySide(int element) {
    OptionalDouble split = problem.surface().split();
    if (split.isPresent()) {
      return problem.surface().feedsOneSide() ? 1 - (int) split.getAsDouble() : -1;
    }
    boolean alike =
        IntStream.range(1, listening.rows())
            .allMatch(row -> side(row, element) == side(0, element));
    if (alike && !problem.surface().keepsHalves()) {
      return side(0, element);
    }
    int surface = 0;
    int place = element;
    for (; place >= surfaces[surface]; surface++) {
      place -= surfaces[surface];
    }
    return problem.surface().scheme() != Scheme.CONVENTIONAL
        ? -1
        : place < surfaces[surface] / 2 ? 0 : 1;
  }

  static Matrix matrixOf(ZMatrixRMaj source) {
    Matrix matrix = Matrix.complex(source.numRows, source.numCols);
    for (int i = 0; i < source.numRows; i++) {
      for (int j = 0; j < source.numCols; j++) {
        matrix.set(i, j, source.getReal(i, j), source.getImag(i, j));
      }
    }
    return matrix;
  }

  private Matrix conjugateRows(ZMatrixRMaj links, double amplitude) {
    Matrix rows = Matrix.complex(listening.rows(), links.numCols);
    for (int row = 0; row < listening.rows(); row++) {
      double scale = amplitude / Math.sqrt(problem.signals().noiseWatts(listening.receiver(row)));
      int link = listening.link(row);
      for (int j = 0; j < links.numCols; j++) {
        rows.set(row, j, scale * links.getReal(link, j), -scale * links.getImag(link, j));
      }
    }
    return rows;
  }
}
