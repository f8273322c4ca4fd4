package dev.starris.internal.signals;

import dev.starris.internal.aim.Memory;
import dev.starris.internal.aim.Node;
import dev.starris.internal.aim.Step;
import dev.starris.internal.formula.Quantity;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.surface.Listening;
import dev.starris.model.Beams;
import dev.starris.model.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** All beams of the downlink: the shapes of each {@link Slot}, scaled together to one power. */
final class Precoder implements Step {
  /**
   * A decoding that nothing depends on still has this share of the mean weight in the curvature.
   */
  private static final double LEAST_WEIGHT = 0.2;

  /** The curvature changes slowly, so it serves for so many values. */
  private static final int CURVATURE_LIFE = 5;

  final List<Slot> slots = new ArrayList<>();
  final List<Decoding> decodings = new ArrayList<>();

  /** The rows w^H, and the slope that later steps add to them. */
  final Matrix beams;

  final Matrix beamSlope;

  /**
   * What the whole function would change by if all noise and all heard power changed in proportion.
   */
  double price;

  private final Signals signals;
  final Node power;
  private final List<Curvature> curvatures;
  private final int variables;

  private Matrix channelSlope;
  private double scale;

  /** The values since the curvature was found. */
  private int age = CURVATURE_LIFE;

  Precoder(Problem problem, Listening listening, Node power, Memory memory) {
    this.power = power;
    signals = problem.signals();
    int antennas = problem.channel().antennas();
    int count = signals.beamCount(problem.surface().scheme(), antennas);
    boolean antennaRows =
        problem.aim().mentions(Quantity.ANTENNA_POWER.word())
            || (problem.surface().amplifier().isPresent() && antennas > listening.rowsPerSlot());
    for (int s = 0; s < listening.slots(); s++) {
      slots.add(
          new Slot(
              s,
              listening.rowsPerSlot(),
              count / listening.slots(),
              antennas,
              antennaRows,
              memory));
    }
    curvatures = slots.stream().map(Curvature::new).toList();
    variables = 2 * count * slots.get(0).weights.length;
    beams = Matrix.complex(count, antennas);
    beamSlope = beams.like();

    channelSlope = beams;
  }

  void connect(Matrix h, Matrix slope) {

    channelSlope = slope;
    slots.forEach(slot -> slot.receive(h));
  }

  @Override
  public double value() {
    double total = 0;
    for (Slot slot : slots) {
      slot.findBasis();
      total += slot.shape();
    }
    scale = total == 0 ? 0 : Math.sqrt(power.value / total);
    for (Slot slot : slots) {
      slot.send(scale, beams);
      for (double[] row : slot.stiffness) {
        Arrays.fill(row, 0);
      }
    }
    beamSlope.zero();
    price = 0;
    age++;
    return 0;
  }

  @Override
  public void pullBack(double unused) {
    double radial = 0;
    for (Slot slot : slots) {
      radial += slot.collect(beamSlope);
    }
    power.slope += radial / (2 * power.value);
    for (Slot slot : slots) {
      slot.pullBack(scale, radial / power.value, channelSlope);
    }
    double mean = 0;
    for (Decoding decoding : decodings) {
      mean += decoding.weight / decodings.size();
    }
    for (Decoding decoding : decodings) {
      price += decoding.stiffen(decoding.weight + LEAST_WEIGHT * mean);
    }
  }

  int variables() {
    return variables;
  }

  /** Copies the mixes from the variables. */
  void load(double[] x) {
    int i = 0;
    for (Slot slot : slots) {
      for (int j = 0; j < slot.mix.rows(); j++, i += 2 * slot.mix.columns) {
        System.arraycopy(x, i, slot.mix.re[j], 0, slot.mix.columns);
        System.arraycopy(x, i + slot.mix.columns, slot.mix.im[j], 0, slot.mix.columns);
      }
    }
  }

  /** Copies the mixes, or their slopes, to the variables. */
  void store(Function<Slot, Matrix> part, double[] x) {
    int i = 0;
    for (Slot slot : slots) {
      Matrix matrix = part.apply(slot);
      for (int j = 0; j < matrix.rows(); j++, i += 2 * matrix.columns) {
        System.arraycopy(matrix.re[j], 0, x, i, matrix.columns);
        System.arraycopy(matrix.im[j], 0, x, i + matrix.columns, matrix.columns);
        for (int b = 0; isBound(slot, j) && b < matrix.columns; b++) {
          x[i + b] = b == j ? x[i + b] : 0;
          x[i + matrix.columns + b] = b == j ? x[i + matrix.columns + b] : 0;
        }
      }
    }
  }

  /** Multiplies its part of a vector by the inverse curvature, at the last point or one near it. */
  void precondition(double[] vector, int first) {
    int i = first;
    for (int s = 0; s < slots.size(); s++) {
      Slot slot = slots.get(s);
      if (age >= CURVATURE_LIFE) {
        curvatures.get(s).update(scale, price / power.value, j -> isBound(slot, j));
      }
      i = curvatures.get(s).apply(vector, i);
    }
    age = age >= CURVATURE_LIFE ? 0 : age;
  }

  /** After a change of the bases. */
  void forgetCurvature() {
    age = CURVATURE_LIFE;
  }

  Slot slotOf(int beam) {
    return slots.get(beam / slots.get(0).mix.rows());
  }

  /** Whether the rule of the beams leaves this one only its own row of the basis. */
  boolean isBound(Slot slot, int j) {
    return signals.beams() != Beams.OPTIMISED && slot.firstBeam + j < signals.users();
  }
}
