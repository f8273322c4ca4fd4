package dev.starris.internal.paper;

import dev.starris.internal.beams.Beamforming;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.sdp.interior.InteriorPoint;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSettings;
import dev.starris.internal.sdp.quadratic.ProjectionNewton;
import dev.starris.internal.sdp.quadratic.RankOneCheck;
import dev.starris.model.Scheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The convex problem that Algorithms 1 and 2 solve again and again, (18) and (23), with its present
 * solution. The start's power is its unit of power.
 */
final class Subproblem {
  /** The ways to solve it, from the fastest to the surest. */
  enum Way {
    /** By {@link RankOneNewton}. */
    RANK_ONE,
    /** By {@link ProjectionNewton}. */
    FROM_NEARBY,
    /** By {@link InteriorPoint}. */
    FROM_INSIDE,
    NONE
  }

  private static final double TOLERANCE = 1e-8;
  private static final SdpSettings COLD = new SdpSettings(TOLERANCE, 1e-4, 80);

  /** Within a round, a step is guessed to be this share of the last one. */
  private static final double MOMENTUM = 0.8;

  /** The present solution. */
  final SdpPoint point;

  private final Cascade cascade;
  private final SdpProblem problem = new SdpProblem();
  private final LiftedSurface lifted;
  private final List<Block> beams = new ArrayList<>();
  private final RateConstraint[] rates;
  private final SdpPoint centre;
  private final SdpPoint earlier;
  private final @Nullable RankOneNewton rankOne;
  private final RankOneCheck check;
  private final ProjectionNewton newton;
  private final double[] scratch;
  private @Nullable InteriorPoint interiorPoint;
  private double startPower;
  private double rankPenalty;
  private double binaryPenalty;
  private double penaltyConstant;

  /**
   * The costs are divided by this, since penalties grow to 1e12 times the power at high targets.
   */
  private double costUnit;

  Subproblem(Cascade cascade, Scheme scheme) {
    this.cascade = cascade;
    Shape shape = cascade.shape;
    lifted = new LiftedSurface(problem, shape, scheme);
    for (int j = 0; j < shape.beams(); j++) {
      beams.add(problem.addBlock(shape.antennas(), true));
    }
    rates = new RateConstraint[shape.users()];
    Arrays.setAll(rates, k -> new RateConstraint(problem, shape, lifted, beams, k));
    point = new SdpPoint(problem);
    centre = new SdpPoint(problem);
    earlier = new SdpPoint(problem);
    rankOne = RankOneNewton.pays(shape) ? new RankOneNewton(shape, lifted, beams, rates) : null;
    check = new RankOneCheck(problem);
    newton = new ProjectionNewton(problem);
    scratch = new double[point.y().length];
  }

  void startAt(Candidate start) {
    startPower = start.power();
    point.setIdentities(0, 0);
    lifted.lift(start.coefficients(), point);
    Matrix beam = Matrix.complex(1, cascade.shape.antennas());
    for (int j = 0; j < beams.size(); j++) {
      Rows.add(beam.zero(), 0, 1 / Math.sqrt(start.power()), 0, start.beams(), j);
      point.x(beams.get(j)).setAdjointProduct(beam, beam);
    }
    double[] multipliers = Beamforming.multipliers(cascade, start);
    for (int k = 0; k < rates.length; k++) {
      rates[k].load(cascade, Math.sqrt(start.power()));
      // A user with room to spare at the start seldom has any after the first step.
      rates[k].quadratic.setMultiplier(
          point, Math.max(multipliers[k] / start.power(), 0.5 / rates.length), 0);
    }
    costUnit = 1;
    if (rankOne != null) {
      rankOne.load();
    }
  }

  /** Forms the subproblem around the present solution, with the penalty factors η and χ. */
  void centre(double rankPenalty, double binaryPenalty, Units units) {
    this.rankPenalty = rankPenalty;
    this.binaryPenalty = binaryPenalty;
    double lastUnit = costUnit;
    costUnit = Math.max(1, Math.max(rankPenalty, binaryPenalty));
    for (RateConstraint rate : rates) {
      rate.quadratic.setMultiplier(
          point, rate.quadratic.multiplier(point) * lastUnit / costUnit, 0);
    }
    penaltyConstant = lifted.setPenalties(point, rankPenalty / costUnit, binaryPenalty / costUnit);
    for (Block beam : beams) {
      beam.cost().zero().addDiagonal(1 / costUnit);
    }
    for (RateConstraint rate : rates) {
      rate.centreAt(point, units);
    }
  }

  /** Solves it by the first way that succeeds. If none does, it stays at its centre. */
  Way solve(boolean samePenalties) {
    earlier.set(centre);
    centre.set(point);
    if (rankOne == null || !rankOne.solve(point, rankPenalty, binaryPenalty, costUnit)) {
      guessSolution(samePenalties);
    } else if (check.isOptimal(point, TOLERANCE)) {
      return Way.RANK_ONE;
    }
    if (newton.solve(point, TOLERANCE).status().hasSolution()) {
      for (int side = 0; side < lifted.blocks.length; side++) {
        lifted.setLeading(side, newton.spectrum(lifted.blocks[side]));
      }
      return Way.FROM_NEARBY;
    }
    // At high targets, a start deep inside the cone is too far from feasible.
    if (!solveCold(0.1) && !solveCold(1e-4)) {
      returnToCentre();
      return Way.NONE;
    }
    findLeading();
    return Way.FROM_INSIDE;
  }

  /** Takes back the last solve. */
  void returnToCentre() {
    point.set(centre);
    findLeading();
  }

  double power() {
    double power = 0;
    for (int j = 0; j < beams.size(); j++) {
      power += point.x(beams.get(j)).trace();
    }
    return power;
  }

  double objective() {
    double penalties = penaltyConstant;
    for (Block block : lifted.blocks) {
      penalties += block.cost().dot(point.x(block));
    }
    return power() + costUnit * penalties;
  }

  double violation() {
    return lifted.violation(point);
  }

  Coefficients surface() {
    return lifted.rankOnePart(point);
  }

  /** The directions w_j^H of the beams' leading eigenvectors. */
  Matrix beamDirections() {
    Matrix directions = Matrix.complex(beams.size(), cascade.shape.antennas());
    for (int j = 0; j < beams.size(); j++) {
      Rows.add(directions, j, 1, 0, spectrum(beams.get(j)).adjoint(), 0);
    }
    return directions;
  }

  /** The beams along those directions, with their powers in the cascade's unit. */
  Matrix beamsAlong(Matrix directions) {
    Matrix scaled = directions.like().set(directions);
    for (int j = 0; j < beams.size(); j++) {
      scaled.scaleRow(j, Math.sqrt(startPower * point.x(beams.get(j)).trace()));
    }
    return scaled;
  }

  private void findLeading() {
    for (int side = 0; side < lifted.blocks.length; side++) {
      lifted.setLeading(side, spectrum(lifted.blocks[side]));
    }
  }

  private void guessSolution(boolean samePenalties) {
    if (samePenalties) {
      point.extrapolate(earlier, MOMENTUM);
      for (RateConstraint rate : rates) {
        rate.quadratic.setMultiplier(point, rate.quadratic.multiplier(centre), 0);
      }
      return;
    }
    for (Block block : lifted.blocks) {
      point.z(block).set(block.cost());
    }
    for (RateConstraint rate : rates) {
      point.z(rate.surface).add(rate.quadratic.multiplier(point), rate.quadratic.largeSlope());
    }
    lifted.fitMultipliers(point, scratch);
  }

  /** Solves it from its centre, moved so deep inside the cone. */
  boolean solveCold(double depth) {
    if (interiorPoint == null) {
      interiorPoint = new InteriorPoint(problem, COLD);
    }
    point.set(centre);
    double power = power();
    Arrays.fill(point.y(), 0);
    lifted.moveInside(point, depth);
    for (Block beam : beams) {
      point.x(beam).addDiagonal(depth / 2 * power / cascade.shape.antennas());
      point.z(beam).zero().addDiagonal(1);
    }
    for (RateConstraint rate : rates) {
      rate.quadratic.setMultiplier(point, 1, 1);
    }
    return interiorPoint.solve(point).status().hasSolution();
  }

  private HermitianEigen spectrum(Block block) {
    return new HermitianEigen(point.x(block).columns, true).decompose(point.x(block));
  }
}
