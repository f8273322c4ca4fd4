package dev.starris.internal.surface;

import dev.starris.internal.aim.Node;
import dev.starris.internal.aim.Step;
import dev.starris.internal.aim.Tape;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.problem.Problem;
import dev.starris.model.Amplifier;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * A diagonal surface whose elements amplify. Its coefficients are its variables. Each element adds
 * noise, which is passed on with the signal, and all that it sends counts against its budget.
 */
final class ActiveSurface extends DiagonalSurface implements Layout {
  private final Amplifier amplifier;
  private final int[] onlySides;

  /** By element: its power gain, and the slope in that of what the surface sends. */
  private final double[] gains;

  private final double[] gainSlopes;
  private Coefficients present;
  private double softness = 1;

  ActiveSurface(Problem problem, Listening listening) {
    super(problem, listening);
    amplifier = problem.surface().amplifier().orElseThrow();
    onlySides = IntStream.range(0, count).map(this::onlySide).toArray();
    gains = new double[count];
    gainSlopes = new double[count];
    present = new Coefficients(count);
  }

  @Override
  public Layout layout() {
    return this;
  }

  @Override
  public int vectors() {
    return 0;
  }

  @Override
  public int size() {
    return 4 * count;
  }

  @Override
  public void expand(double[] free, Coefficients surface) {
    for (int side = 0; side < Shape.SIDES; side++) {
      System.arraycopy(free, 2 * side * count, surface.sides[side], 0, 2 * count);
    }
  }

  @Override
  public void pullBack(double[] free, Coefficients slope, double[] gradient) {
    approximate(slope, gradient);
  }

  @Override
  public void approximate(Coefficients surface, double[] free) {
    for (int side = 0; side < Shape.SIDES; side++) {
      for (int i = 0; i < 2 * count; i++) {
        free[2 * side * count + i] = onlySides[i / 2] == 1 - side ? 0 : surface.sides[side][i];
      }
    }
  }

  @Override
  public void precondition(double[] vector) {
    Vectors.scale(vector, softness, size());
  }

  /** For beams that point nowhere in particular. */
  @Override
  public void scale(Coefficients surface, DoubleSupplier power) {
    double watts = power.getAsDouble();
    double sent = 0;
    for (int m = 0; m < count; m++) {
      double incident =
          watts * Rows.energy(incoming, m) / incoming.columns + amplifier.noiseWatts();
      sent += (surface.energy(0, m) + surface.energy(1, m)) * incident;
    }
    for (double[] side : surface.sides) {
      Vectors.scale(side, sent > 0 ? Math.sqrt(amplifier.powerWatts() / sent / 2) : 1, side.length);
    }
  }

  @Override
  public void constrain(Tape tape, Matrix beams, Matrix beamSlope, BiConsumer<Node, Node> limits) {
    limits.accept(tape.amount(new Output(beams, beamSlope)), tape.constant(amplifier.powerWatts()));
  }

  @Override
  void pass(Coefficients surface) {
    super.pass(surface);
    present = surface;
    Arrays.setAll(gains, m -> surface.energy(0, m) + surface.energy(1, m));
    int each = listening.antennas();
    for (int row = 0; row < noise.rows(); row++) {
      for (int j = 0, other = row / each * each; j < each; j++, other++) {
        noise.set(
            row,
            j,
            (row == other ? 1 : 0)
                + amplifier.noiseWatts() * Rows.innerRe(passed, row, passed, other),
            amplifier.noiseWatts() * Rows.innerIm(passed, row, passed, other));
      }
    }
  }

  @Override
  void passBack(Coefficients slope) {
    // The noise and the budget balance the signal at an optimum, so its pull alone sets the scale.
    double pull = Math.sqrt(passedSlope.dot(passedSlope) * passed.dot(passed));
    softness = pull > 0 ? Arrays.stream(gains).sum() / pull : 1;
    int each = listening.antennas();
    double factor = 2 * amplifier.noiseWatts();
    for (int row = 0; row < noise.rows(); row++) {
      for (int j = 0, other = row / each * each; j < each; j++, other++) {
        Rows.add(
            passedSlope,
            row,
            factor * noiseSlope.re[row][j],
            factor * noiseSlope.im[row][j],
            passed,
            other);
      }
    }
    super.passBack(slope);
    for (int side = 0; side < Shape.SIDES; side++) {
      for (int i = 0; i < 2 * count; i++) {
        slope.sides[side][i] += 2 * gainSlopes[i / 2] * present.sides[side][i];
      }
    }
  }

  /** All that the surface sends. */
  private final class Output implements Step {
    private final Matrix beams;
    private final Matrix beamSlope;
    private final Matrix adjoint;

    /** By element and beam. */
    private final Matrix incident;

    Output(Matrix beams, Matrix beamSlope) {
      this.beams = beams;
      this.beamSlope = beamSlope;
      int antennas = incoming.columns;
      int beamCount = beams.rows();
      adjoint = Matrix.complex(antennas, beamCount);
      incident = Matrix.complex(count, beamCount);
    }

    @Override
    public double value() {
      incident.setProduct(incoming, adjoint.setAdjoint(beams));
      double sent = 0;
      for (int m = 0; m < count; m++) {
        sent += gains[m] * (Rows.energy(incident, m) + amplifier.noiseWatts());
      }
      return sent;
    }

    @Override
    public void pullBack(double slope) {
      for (int m = 0; m < count; m++) {
        gainSlopes[m] = slope * (Rows.energy(incident, m) + amplifier.noiseWatts());
        incident.scaleRow(m, gains[m]);
      }
      beamSlope.addAdjointProduct(2 * slope, incident, incoming);
    }
  }
}
