package dev.starris.internal.general;

import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.direct.LabelSearch;
import dev.starris.internal.direct.Quantiser;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.surface.DiagonalSurface;
import dev.starris.internal.surface.FixedCoefficients;
import dev.starris.internal.surface.Layout;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.ArrayList;
import java.util.Comparator;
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

  /** So many are brought onto a discrete surface. */
  private static final int ROUNDED = 3;

  private static final int ROUNDINGS = 4;

  private final Problem problem;
  private final int effort;
  private final Rounds rounds;

  public GeneralSearch(Problem problem, int effort) {
    this.problem = problem;
    this.effort = effort;
    rounds = new Rounds(problem);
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
            ? rounds.hardware.layout()
            : new FixedCoefficients(rounds.hardware.read(given));
    Exploration exploration = new Exploration(problem, rounds, withoutLabels(layout), effort);
    List<Trial> trials = exploration.run(starts);
    if (layout.labels().length > 0) {
      trials = relabelled(layout, trials);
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
        ? List.of(judge(new Exploration(problem, rounds, layout, effort).anyDesign()))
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
            rounds.hardware.elements(),
            element -> 0);
  }

  private List<Trial> relabelled(Layout layout, List<Trial> free) {
    LabelSearch search = new LabelSearch(diagonal(), rounds.descent, layout);
    List<Trial> trials = new ArrayList<>();
    for (Trial trial : free.subList(0, Math.min(free.size(), effort * ROUNDED))) {
      rounds.resume(layout, trial);
      rounds.approach(Double.POSITIVE_INFINITY);
      trials.add(rounds.relabel(search));
    }
    trials.sort(Comparator.comparingDouble(Trial::value));
    return trials;
  }

  private Design finish(Layout layout, Trial trial) {
    if (problem.given() != null || problem.surface().phaseBits().isEmpty()) {
      rounds.resume(layout, trial);
      return rounds.finish();
    }
    Quantiser quantiser = new Quantiser(diagonal(), rounds.descent, diagonal().rule());
    Trial onGrid = trial;
    // The second pass has the multipliers of a surface on the grid.
    for (int roundings : new int[] {effort * ROUNDINGS, 1}) {
      rounds.resume(layout, onGrid);
      Candidate start =
          new Candidate(
              onGrid.surface(), Matrix.complex(0, 0), List.of(), onGrid.variables(), 0, 0);
      Candidate found = quantiser.search(start, roundings);
      rounds.resume(
          quantiser.freeAround(found.coefficients()),
          new Trial(
              found.coefficients(), found.variables(), onGrid.memory(), trial.choice(), 0, 0));
      onGrid = rounds.approach(Double.POSITIVE_INFINITY);
    }
    return rounds.finish();
  }

  /** Labels and quantised phases are refused for any other hardware. */
  private DiagonalSurface diagonal() {
    return (DiagonalSurface) rounds.hardware;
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
