package dev.starris.internal.bounds.twousers;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.objective.Limits;
import dev.starris.internal.optim.SmoothFunction;
import dev.starris.internal.optim.SphereDescent;
import dev.starris.model.Scheme;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The gains that mixtures of surfaces reach with two users and two antennas. A side's common phase
 * is free, so δ may be the determinant's real part. Then a, b and δ are Hermitian forms, and the
 * set's extent in any direction is an SDP, which is solved in a factor of rank two.
 *
 * <p>A mixture can beat every surface by mixing modes of an element, or channels that point
 * different ways. So a relaxation splits by an element's side, or by the {@link DirectionCell} of
 * h_t.
 */
final class DeterminantRelaxation implements GainRelaxation {
  private static final double TOLERANCE = 1e-6;
  private static final int MAX_ITERATIONS = 100;

  /** The weight of the cell's constraint in the augmented Lagrangian, per depth of its cap. */
  private static final double PENALTY = 3;

  /** An element with β (1 − β) below this has as good as chosen its side. */
  private static final double DECIDED = 0.02;

  /** With this many paths, the two kinds of split do about as much. */
  private static final double EVEN_PATHS = 20;

  /** How far a descent starts from the present point. */
  private static final double NOISE = 0.1;

  private static final DirectionCell.Vector NO_TILT = new DirectionCell.Vector(0, 0, 0);

  private final Buffers buffers;
  private final Lifting lifting;
  private final @Nullable DirectionCell cell;
  private final double[] unit;

  /** The multiplier of the cell's constraint, for a form whose value is 1. */
  private double multiplier;

  /** What all relaxations of one scheme share. */
  static final class Buffers {
    private final Lifting whole;
    private final MixedChannels channels;
    private final double[] mixture;
    private final double[] slope;
    private final PathPrices prices;
    private final SphereDescent spheres;
    private DirectionCell.Vector designDirection = NO_TILT;

    Buffers(Cascade cascade, Scheme scheme) {
      Shape shape = cascade.shape;
      int elements = shape.elements();
      int paths = elements + (shape.directLinks() ? Shape.SIDES : 0);
      whole =
          switch (scheme) {
            case ES, TS -> new FreeLifting(paths);
            case UES -> new UniformLifting(elements, paths);
            case MS -> switched(paths, elements, m -> SwitchedLifting.UNDECIDED);
            case CONVENTIONAL -> switched(paths, elements, shape::conventionalSide);
          };
      channels = new MixedChannels(cascade, paths);
      mixture = new double[Lifting.PATH * paths];
      slope = mixture.clone();
      prices = new PathPrices(paths);
      spheres = new SphereDescent(whole.vectors() * whole.width(), MAX_ITERATIONS);
    }

    private static Lifting switched(int paths, int elements, IntUnaryOperator side) {
      return new SwitchedLifting(
          IntStream.range(0, paths)
              .map(p -> p < elements ? side.applyAsInt(p) : p - elements)
              .toArray());
    }

    /** Ends the use of all earlier relaxations. */
    Start startAt(Coefficients surface, double firstGain, double secondGain) {
      channels.load(1 / Math.sqrt(firstGain), 1 / Math.sqrt(secondGain), surface, mixture);
      Gains design = channels.mix(mixture);
      designDirection = channels.direction();
      double[] unit = new double[whole.vectors() * whole.width()];
      whole.approximate(mixture, unit);
      SphereDescent.normalize(unit, whole.vectors(), whole.width());
      return new Start(new DeterminantRelaxation(this, whole, null, unit, 0), design);
    }
  }

  private DeterminantRelaxation(
      Buffers buffers,
      Lifting lifting,
      @Nullable DirectionCell cell,
      double[] unit,
      double multiplier) {
    this.buffers = buffers;
    this.lifting = lifting;
    this.cell = cell;
    this.unit = unit;
    this.multiplier = multiplier;
  }

  @Override
  public double limit(Gains direction) {
    double weight = multiplier * Math.abs(direction.dot(gainsAt(unit)));
    Gains form = withCell(direction, weight);
    buffers.channels.slope(form, tilt(weight), buffers.slope);
    double cost = lifting.price(unit, buffers.slope, buffers.prices);
    return cost * buffers.channels.limit(form, tilt(weight), buffers.prices);
  }

  @Override
  public Gains farthest(Gains direction) {
    double value = Math.abs(direction.dot(gainsAt(unit)));
    return descend(against(direction.times(1 / Math.max(value, 1e-2))));
  }

  @Override
  public Gains cheapest(GainPower power, Gains near) {
    return descend(logOf(power));
  }

  /** The number of variables of the two functions below. */
  int size() {
    return unit.length;
  }

  /** −direction · gains, with the cell's penalty. */
  SmoothFunction against(Gains direction) {
    return (point, gradient) -> {
      Gains gains = gainsAt(point);
      return penalise(-direction.dot(gains), direction, gains, point, gradient);
    };
  }

  /** The logarithm of the power, with the cell's penalty. */
  SmoothFunction logOf(GainPower power) {
    return (point, gradient) -> {
      Gains gains = gainsAt(point);
      double needed = power.at(gains);
      if (!(needed < Double.POSITIVE_INFINITY)) {
        return needed;
      }
      Gains downhill = power.lastSlope().times(-1 / needed);
      return penalise(StrictMath.log(needed), downhill, gains, point, gradient);
    };
  }

  @Override
  public double precision() {
    return Limits.CLOSE_ENOUGH;
  }

  @Override
  public List<GainRelaxation> parts() {
    if (lifting instanceof SwitchedLifting switched) {
      int chosen = 0;
      for (int p = 1; p < buffers.prices.first.length; p++) {
        chosen = switched.indecision(unit, p) > switched.indecision(unit, chosen) ? p : chosen;
      }
      if (switched.indecision(unit, chosen) > Math.max(DECIDED, spreadOfDirections())) {
        return List.of(deciding(switched, chosen, 0), deciding(switched, chosen, 1));
      }
    }
    return (cell == null ? DirectionCell.all(buffers.designDirection) : cell.quarters())
        .stream()
            .<GainRelaxation>map(
                part -> new DeterminantRelaxation(buffers, lifting, part, unit.clone(), multiplier))
            .toList();
  }

  /**
   * How far the mixture is from having one direction, in terms of an element's indecision. The more
   * elements there are, the less it helps to decide one.
   */
  private double spreadOfDirections() {
    double a = gainsAt(unit).a();
    DirectionCell.Vector direction = buffers.channels.direction();
    double size = buffers.prices.first.length / EVEN_PATHS;
    return size * size * (1 - Math.sqrt(direction.dot(direction)) / a);
  }

  private GainRelaxation deciding(SwitchedLifting switched, int path, int side) {
    double[] start = unit.clone();
    return new DeterminantRelaxation(
        buffers, switched.deciding(path, side, start), cell, start, multiplier);
  }

  private Gains descend(SmoothFunction function) {
    // A descent cannot raise the rank of its start.
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < unit.length; i++) {
      unit[i] += NOISE * (random.nextDouble() - 0.5);
    }
    SphereDescent.normalize(unit, lifting.vectors(), lifting.width());
    buffers.spheres.minimize(function, unit, lifting.vectors(), lifting.width(), 0, TOLERANCE);
    Gains reached = gainsAt(unit);
    multiplier = multiplierAt(reached);
    return new Gains(reached.a(), reached.b(), Math.abs(reached.delta()));
  }

  private Gains gainsAt(double[] point) {
    lifting.expand(point, buffers.mixture);
    return buffers.channels.mix(buffers.mixture);
  }

  /**
   * Adds the cell's penalty to a value that falls along {@code downhill}, and writes the gradient.
   */
  private double penalise(
      double value, Gains downhill, Gains gains, double[] point, double[] gradient) {
    double weight = multiplierAt(gains);
    buffers.channels.slope(withCell(downhill, weight).times(-1), tilt(-weight), buffers.slope);
    lifting.pullBack(point, buffers.slope, gradient);
    return value + weight * weight / (2 * penalty());
  }

  private double penalty() {
    return cell == null ? PENALTY : PENALTY / (1 - cell.cosine());
  }

  private double multiplierAt(Gains gains) {
    if (cell == null) {
      return 0;
    }
    double room = buffers.channels.direction().dot(cell.centre()) - cell.cosine() * gains.a();
    return Math.max(0, multiplier - penalty() * room);
  }

  private Gains withCell(Gains direction, double weight) {
    double shift = cell == null ? 0 : weight * cell.cosine();
    return new Gains(direction.a() - shift, direction.b(), direction.delta());
  }

  private DirectionCell.Vector tilt(double weight) {
    return cell == null ? NO_TILT : NO_TILT.plus(weight, cell.centre());
  }
}
