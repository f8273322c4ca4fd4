package dev.starris.internal.objective;

import dev.starris.internal.beams.Beamforming;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Traffic;
import java.util.List;

/** The base of the functions that ask a {@link Beamforming} for the power of some targets. */
abstract class TargetFunction implements ObjectiveFunction {
  final Shape shape;
  final Beamforming beamforming;

  TargetFunction(Shape shape, double[] targets) {
    this.shape = shape;
    beamforming = Beamforming.of(shape, targets);
  }

  @Override
  public final List<Focus> alternatives(double[] variables) {
    return shape.noma() ? Focus.singles(shape.users()) : List.of();
  }

  @Override
  public final boolean hasKinks() {
    return shape.traffic() == Traffic.MULTICAST || (shape.noma() && shape.antennas() > 1);
  }

  @Override
  public void restart() {
    beamforming.restart();
  }

  @Override
  public final void suggest(Matrix beams) {
    beamforming.suggest(beams);
  }
}
