package dev.starris.internal.general;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.direct.Quantiser;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.surface.FixedCoefficients;
import dev.starris.internal.surface.Layout;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;

/**
 * Searches surface, beams and unknowns together, for any problem. A result depends only on the
 * problem, the effort and the designs to start from.
 */
public final class GeneralSearch {
  /** So many of the best optima are finished, if they are close to the best. */
  private static final int FINISHED = 2;

  private static final double CLOSE = 0.01;

  /** The common turns at which a surface is rounded to its grid. */
  private static final int ROUNDINGS = 4;

  private final Problem problem;
  private final int effort;
  private final Position position;
  private final Rounds rounds;

  public GeneralSearch(Problem problem, int effort) {
    this.problem = problem;
    this.effort = effort;
    position = new Position(problem);
    rounds = new Rounds(position);
  }

  /**
   * The verdicts on the designs that it ends with. There is at least one, but all may have a fault.
   *
   * @param starts designs for this problem, for one that it contains, or for a looser one
   */
  public List<Evaluation> run(List<Design> starts) {
    Design given = problem.given();
    Layout layout =
        given == null
            ? position.hardware.layout()
            : new FixedCoefficients(position.hardware.read(given));
    Exploration exploration = new Exploration(problem, position, withoutLabels(layout), effort);
    List<Trial> trials = exploration.run(starts);
    if (layout.labels().length > 0) {
      trials = new Exploration(problem, position, layout, effort).round(trials);
    }
    List<Evaluation> found = new ArrayList<>();
    boolean valid = false;
    for (int i = 0; i < Math.min(trials.size(), effort * (valid ? FINISHED : 2 * FINISHED)); i++) {
      if (!valid || trials.get(i).value() < trials.get(0).value() + CLOSE) {
        found.add(judge(finish(layout, trials.get(i))));
        valid |= found.get(found.size() - 1).fault().isEmpty();
      }
    }
    return found.isEmpty()
        ? List.of(judge(new Exploration(problem, position, layout, effort).anyDesign()))
        : found;
  }

  /** Labels are searched from the optima of the scheme that leaves them free. */
  private Layout withoutLabels(Layout layout) {
    return layout.labels().length == 0
        ? layout
        : Layout.of(
            Surface.of(Scheme.ES)
                .withPhases(
                    problem.surface().couplesPhases() ? Phases.COUPLED : Phases.INDEPENDENT),
            position.hardware.elements(),
            element -> 0);
  }

  private Design finish(Layout layout, Trial trial) {
    if (problem.given() != null || problem.surface().phaseBits().isEmpty()) {
      position.resume(layout, trial);
      return rounds.finish();
    }
    Quantiser quantiser =
        new Quantiser(position.diagonal(), position.descent, position.diagonal().rule());
    Trial onGrid = trial;
    // The second pass has the multipliers of a surface on the grid.
    for (int roundings : new int[] {effort * ROUNDINGS, 1}) {
      position.resume(layout, onGrid);
      Candidate start =
          new Candidate(
              onGrid.surface(), Matrix.complex(0, 0), List.of(), onGrid.variables(), 0, 0);
      Candidate found = quantiser.search(start, roundings);
      position.resume(
          quantiser.freeAround(found.coefficients()),
          new Trial(
              found.coefficients(), found.variables(), onGrid.memory(), trial.choice(), 0, 0));
      onGrid = rounds.approach(Double.POSITIVE_INFINITY);
    }
    return rounds.finish();
  }

  private Evaluation judge(Design design) {
    Design given = problem.given();
    if (given == null) {
      return problem.judge(design);
    }
    List<ZMatrixRMaj> theta = given.scattering();
    return problem.judge(
        theta.isEmpty()
            ? design.withCoefficients(given.coefficients())
            : design.withScattering(theta.get(0), theta.get(1)));
  }
}
