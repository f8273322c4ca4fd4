package dev.starris.internal.direct;

import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Paths;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.objective.ObjectiveFunction;
import dev.starris.internal.optim.Ranking;
import dev.starris.model.Surface;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Changes one element of a quantised surface at a time. It first goes downhill, and then leaves the
 * local optimum by tabu search (Glover, ORSA J. Computing 1(3), 1989): it takes the best move even
 * if that costs, and bars the element for a while.
 *
 * <p>Solving the beams for every move would be slow. A move is therefore predicted from the slope,
 * plus the error that the slope made when the move was last tried, and only the best few are tried.
 */
final class TabuSearch {
  private static final int MAX_SWEEPS = 30;
  private static final int TRIALS_PER_STEP = 3;
  private static final int TENURE = 10;
  private static final double LEAST_GAIN = 1e-7;
  private static final double MAX_ERROR = 0.5;
  private static final long SEED = 0x7AB0;

  private final Paths.Separable paths;
  private final ObjectiveFunction objective;
  private final int elements;
  private final GridMove[] moves;
  private final PhaseGrid grid;
  private final PhaseGrid best;

  /** One element after a move. */
  private final PhaseGrid moved;

  private final Coefficients surface;
  private final Coefficients slope;

  /** By element and move: the last true change of the value, less the predicted one. */
  private final double[] errors;

  private final double[] predictions;
  private final int[] barredUntil;
  private final double[] variableSlope;
  private double[] variables = {};
  private Outcome present;
  private Outcome trial;
  private Outcome chosen;

  /** The users' channels under some surface, with the value and its slope. */
  private final class Outcome {
    final Matrix channels = paths.newChannels();
    final Matrix slope = paths.newChannels();
    double value;

    double evaluate() {
      value = objective.evaluate(channels, variables, Precision.SCREENING, slope, variableSlope);
      if (value == Double.POSITIVE_INFINITY) {
        slope.zero();
      }
      return value;
    }
  }

  /** A search that works on the given grid in place. */
  TabuSearch(Paths.Separable paths, ObjectiveFunction objective, Surface rules, PhaseGrid grid) {
    this.paths = paths;
    this.objective = objective;
    this.grid = grid;
    elements = paths.elements();
    moves = GridMove.of(rules).toArray(GridMove[]::new);
    best = new PhaseGrid(elements, rules);
    moved = new PhaseGrid(1, rules);
    surface = new Coefficients(elements);
    slope = new Coefficients(elements);
    errors = new double[elements * moves.length];
    predictions = new double[errors.length];
    barredUntil = new int[elements];
    variableSlope = new double[objective.variables()];
    present = new Outcome();
    trial = new Outcome();
    chosen = new Outcome();
  }

  /**
   * Leaves the best surface found in the grid, and returns its value.
   *
   * @param fixedVariables the objective's own
   * @param patience the search ends after so many steps without a new best
   */
  double improve(double[] fixedVariables, int patience) {
    variables = fixedVariables;
    paths.channels(grid.write(surface), present.channels);
    present.evaluate();
    Arrays.fill(errors, 0);
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      if (!sweep()) {
        break;
      }
    }
    return present.value < Double.POSITIVE_INFINITY ? wander(patience) : present.value;
  }

  /** Takes every move that pays; false if there was none. */
  private boolean sweep() {
    double before = present.value;
    for (int m = 0; m < elements; m++) {
      paths.pullBackElement(present.slope, m, slope);
      for (int move = m * moves.length; move < (m + 1) * moves.length; move++) {
        if (linearChange(move) <= 0 && attempt(move) < present.value - LEAST_GAIN) {
          chooseTrial();
          take(move);
          paths.pullBackElement(present.slope, m, slope);
        }
      }
    }
    return present.value < before;
  }

  private double wander(int patience) {
    SplittableRandom random = new SplittableRandom(SEED);
    Arrays.fill(barredUntil, 0);
    best.set(grid);
    double least = present.value;
    for (int step = 0, last = patience; step < last; step++) {
      int move = chooseMove(step, least);
      if (move < 0) {
        continue;
      }
      take(move);
      barredUntil[move / moves.length] =
          step + 2 + random.nextInt(Math.min(TENURE, (elements + 1) / 2));
      if (present.value < least - LEAST_GAIN) {
        least = present.value;
        best.set(grid);
        last = Math.min(step + patience, MAX_SWEEPS * patience);
      }
    }
    grid.set(best);
    return least;
  }

  /** The best of the most promising moves, with its outcome in {@link #chosen}; −1 if none. */
  private int chooseMove(int step, double least) {
    paths.pullBack(present.slope, slope);
    for (int move = 0; move < predictions.length; move++) {
      predictions[move] = present.value + linearChange(move) + errors[move];
      if (step < barredUntil[move / moves.length] && predictions[move] >= least - LEAST_GAIN) {
        predictions[move] = Double.POSITIVE_INFINITY;
      }
    }
    int found = -1;
    chosen.value = Double.POSITIVE_INFINITY;
    for (int count = 0; count < TRIALS_PER_STEP; count++) {
      int move = Ranking.least(predictions);
      if (!(predictions[move] < chosen.value)) {
        break;
      }
      predictions[move] = Double.POSITIVE_INFINITY;
      double reached = attempt(move);
      boolean barred = step < barredUntil[move / moves.length] && reached >= least - LEAST_GAIN;
      if (!barred && reached < chosen.value) {
        chooseTrial();
        found = move;
      }
    }
    return found;
  }

  /** What the slope predicts for a move. It leaves the element's new setting in {@link #moved}. */
  private double linearChange(int move) {
    int m = move / moves.length;
    moved.setMoved(grid, m, moves[move % moves.length], slope);
    double change = 0;
    for (int side = 0; side < Shape.SIDES; side++) {
      change +=
          slope.re(side, m) * (moved.re(side, 0) - grid.re(side, m))
              + slope.im(side, m) * (moved.im(side, 0) - grid.im(side, m));
    }
    return change;
  }

  /** The value after a move, with its outcome in {@link #trial}. */
  private double attempt(int move) {
    int m = move / moves.length;
    double predicted = present.value + linearChange(move);
    trial.channels.set(present.channels);
    for (int side = 0; side < Shape.SIDES; side++) {
      paths.addElement(
          side,
          m,
          moved.re(side, 0) - grid.re(side, m),
          moved.im(side, 0) - grid.im(side, m),
          trial.channels);
    }
    double error = trial.evaluate() - predicted;
    // A move that was far off, or out of reach, gets another chance from another surface.
    errors[move] = Double.isFinite(error) ? Math.min(error, MAX_ERROR) : MAX_ERROR;
    return trial.value;
  }

  private void chooseTrial() {
    Outcome spare = chosen;
    chosen = trial;
    trial = spare;
  }

  private void take(int move) {
    int m = move / moves.length;
    moved.setMoved(grid, m, moves[move % moves.length], slope);
    grid.setElement(m, moved, 0);
    Outcome spare = present;
    present = chosen;
    chosen = spare;
  }
}
