package dev.starris.jobs.row;

import dev.starris.Iteration;
import dev.starris.jobs.row.RowNotes.Iterate;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Holds users' designs to their scheme's rule, completes them, and adds that scheme's bound. It
 * leaves the other points to starris's own designer, whose work on a channel the bound then shares.
 */
final class Referee implements Designer {
  /** Wider than for starris's own designs, so that one in single precision counts. */
  private static final double TOLERANCE = 1e-5;

  /** The violation below which a relaxed iterate counts as valid, as a user's design would. */
  private static final double AS_GOOD_AS_RANK_ONE = 1e-5;

  private final BuiltInDesigner builtIn = new BuiltInDesigner();
  private final Submissions submissions;

  Referee(Submissions submissions) {
    this.submissions = submissions;
  }

  @Override
  public Proposal design(
      Point point, Channel channel, long realization, Consumer<Iteration> trace) {
    if (point.designer().isEmpty()) {
      return ours(point, channel, realization, trace);
    }
    Submission submission = submissions.at(point, realization, channel);
    // A stored design took its time elsewhere.
    if (!(submission instanceof Submission.Timed timed)) {
      return score(point, channel, submission).timed(0.0, null, RowNotes.NONE);
    }
    List<Iterate> steps =
        timed.trace().stream().map(step -> iterate(point, channel, step)).toList();
    return score(point, channel, timed.content())
        .timed(timed.seconds(), timed.remark(), new RowNotes(timed.extra(), steps));
  }

  /** The paper's algorithms leave a trace: the power after each subproblem, and then the row's. */
  private Proposal ours(Point point, Channel channel, long realization, Consumer<Iteration> trace) {
    List<Iterate> steps = new ArrayList<>();
    Consumer<Iteration> keep =
        step ->
            steps.add(
                new Iterate(step.powerWatts(), null, step.violation() <= AS_GOOD_AS_RANK_ONE));
    Proposal found = builtIn.design(point, channel, realization, trace.andThen(keep));
    Design design = found.design();
    if (steps.isEmpty() || design == null) {
      return found;
    }
    steps.add(new Iterate(design.powerWatts(), null, true));
    return found.timed(null, null, new RowNotes(Map.of(), steps));
  }

  /**
   * Many algorithms keep the rules only at their end, so an invalid iterate still has its value.
   */
  private Iterate iterate(Point point, Channel channel, Submission step) {
    Design design = null;
    if (step instanceof Submission.Whole whole) {
      design = whole.design();
    } else if (step instanceof Submission.SurfaceOnly alone
        && brokenRule(point, channel, alone.surface()).isEmpty()) {
      design = builtIn.beamsFor(point, channel, alone.surface()).design();
    }
    Evaluation evaluation = design == null ? null : inBestOrder(point, channel, design);
    return evaluation == null
        ? new Iterate(null, null, false)
        : Iterate.of(evaluation, evaluation.fault().isEmpty());
  }

  private Proposal score(Point point, Channel channel, Submission submission) {
    if (submission instanceof Submission.Whole whole) {
      return brokenRule(point, channel, whole.design())
          .map(Referee::invalid)
          .orElseGet(() -> judge(point, channel, whole.design()));
    }
    if (submission instanceof Submission.SurfaceOnly surface) {
      return withBestBeams(point, channel, surface.surface());
    }
    Submission.Absent absent = (Submission.Absent) submission;
    return Proposal.none(absent.status(), absent.reason());
  }

  private Proposal withBestBeams(Point point, Channel channel, Design surface) {
    Optional<String> broken = brokenRule(point, channel, surface);
    if (broken.isPresent()) {
      return invalid(broken.get());
    }
    Proposal beams = builtIn.beamsFor(point, channel, surface);
    if (beams.design() != null) {
      return judge(point, channel, beams.design());
    }
    String lack =
        beams.status() == RowStatus.INFEASIBLE
            ? "no beams meet the targets"
            : "starris found no valid beams";
    return Proposal.none(beams.status(), lack + " on this surface: " + beams.message());
  }

  private Proposal judge(Point point, Channel channel, Design design) {
    Evaluation evaluation = inBestOrder(point, channel, design);
    Optional<String> fault = evaluation.fault();
    if (fault.isPresent()) {
      return invalid(fault.get());
    }
    Double bound = builtIn.bound(point, channel, evaluation.design());
    return new Proposal(
        RowStatus.SOLVED,
        null,
        evaluation.design(),
        evaluation,
        bound,
        null,
        0,
        null,
        RowNotes.NONE);
  }

  /** The first rule that the surface breaks, and what its numbers may have been meant as. */
  static Optional<String> brokenRule(Point point, Channel channel, Design surface) {
    return ruleOf(point, channel, surface).map(rule -> rule + hint(point, channel, surface));
  }

  private static String hint(Point point, Channel channel, Design surface) {
    if (Designs.mayBeAngles(surface)) {
      return ". Its coefficients are all real: if they are angles θ or energy shares β, give"
          + " sqrt(β)·exp(jθ) in their place";
    }
    return !surface.scattering().isEmpty()
            && ruleOf(point, channel, Designs.transposed(surface)).isEmpty()
        ? ". The matrices of scattering keep the rule if they are transposed"
        : "";
  }

  private static Optional<String> ruleOf(Point point, Channel channel, Design surface) {
    return evaluate(point, channel, Designs.silent(point, surface)).brokenRule();
  }

  private static Evaluation inBestOrder(Point point, Channel channel, Design design) {
    return new DecodingOrders(point.demand(), design, it -> evaluate(point, channel, it)).best();
  }

  static Evaluation evaluate(Point point, Channel channel, Design design) {
    return Evaluation.of(channel, point.demand(), point.surface(), design, TOLERANCE);
  }

  private static Proposal invalid(String fault) {
    return Proposal.none(RowStatus.INVALID, "the design is invalid: " + fault);
  }
}
