package dev.starris.internal.signals;

import dev.starris.internal.aim.Node;
import dev.starris.internal.aim.Tape;
import dev.starris.internal.formula.Quantity;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.surface.Hardware;
import dev.starris.internal.surface.Listening;
import dev.starris.model.Design;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** The downlink or the uplink. It writes its steps onto a tape, and owns their variables. */
public interface Link {
  static Link of(Problem problem, Listening listening, Hardware hardware, Tape tape) {
    return problem.signals().uplink()
        ? new Uplink(problem, hardware, tape)
        : new Downlink(problem, listening, hardware, tape);
  }

  /** Each user's, in bit/s/Hz. */
  List<Node> rates();

  Node power();

  /** Any other quantity that depends on what is sent. Each call adds its steps to the tape. */
  List<Node> measure(Quantity quantity);

  /** Sets the channels that the tape runs on, and the slope that it writes. */
  void connect(Matrix h, Matrix slope);

  /** Follows a start's choice, and keeps the variables. */
  void choose(Choice choice);

  /** Sets all variables for the present choice and channels, at about this power. */
  void start(double watts, SplittableRandom random);

  /** Changes the start at random, by an amount from 0 to 1. */
  default void disturb(double disorder, SplittableRandom random) {}

  /** Changes the total power, as far as the budgets allow. */
  void setPower(double watts);

  /** Sets all variables from a design for this link, or for one that it contains. */
  void read(Design design);

  /** The design at the tape's present values, without its surface. */
  Design write();

  /** Hands over the constraints of the hardware, each as a value and its limit. */
  default void constrain(BiConsumer<Node, Node> limits) {}

  /** The number of its variables that are not on the tape. */
  default int variables() {
    return 0;
  }

  default void load(double[] variables) {}

  default void store(double[] variables) {}

  /** After the tape has run backwards. */
  default void writeSlopes(double[] slopes) {}

  /** Multiplies their part of a vector, from this index on, by a guess at the inverse curvature. */
  default void precondition(double[] vector, int first) {}

  /**
   * After the tape has run backwards, suits the meaning of the variables to the present slopes.
   *
   * @param keepBeams whether the variables change to keep the beams, or else the other way round
   */
  default void adapt(boolean keepBeams) {}
}
