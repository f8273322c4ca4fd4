package dev.starris.internal.surface;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.problem.Problem;
import dev.starris.model.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;

/**
 * A beyond-diagonal surface. Only what a group's blocks do to the span of its rows of G matters,
 * and that span has at most N dimensions. So each group's variables are the images of a basis of
 * that span: an orthonormal {@link Frame}, with the images on all open sides in each row. The work
 * is then linear in M at any group size, and the blocks are completed only for the design.
 */
final class GroupedSurface extends Hardware implements Layout {
  /** Takes one entry of a frame, and the coefficient that it stands for. */
  private interface Visitor {
    void visit(Frame frame, int row, int column, int side, int entry);
  }

  private final List<Group> groups;
  private final List<Frame> frames = new ArrayList<>();
  private final List<int[]> openSides = new ArrayList<>();
  private final double[] softness;
  private final int entries;

  GroupedSurface(Problem problem, Listening listening) {
    this(problem, listening, Group.all(problem));
  }

  private GroupedSurface(Problem problem, Listening listening, List<Group> groups) {
    super(problem, listening, Group.inBases(problem, groups));
    this.groups = groups;
    entries = groups.stream().mapToInt(group -> group.size() * group.rank()).sum();
    softness = new double[groups.size()];
    for (Group group : groups) {
      int only = onlySide(group.first());
      int[] open = only < 0 ? new int[] {0, 1} : new int[] {only};
      openSides.add(open);
      frames.add(new Frame(group.rank(), open.length * group.size()));
    }
  }

  @Override
  public Layout layout() {
    return this;
  }

  @Override
  public int elements() {
    return entries;
  }

  @Override
  public int vectors() {
    return 0;
  }

  @Override
  public int size() {
    return 4 * entries;
  }

  @Override
  public void expand(double[] free, Coefficients surface) {
    visit(
        (frame, j, i, side, e) ->
            frame.free.set(j, i, free[4 * e + 2 * side], free[4 * e + 2 * side + 1]));
    frames.forEach(Frame::orthonormalize);
    surface.zero();
    visit((frame, j, i, side, e) -> surface.set(side, e, frame.rows.re[j][i], frame.rows.im[j][i]));
  }

  @Override
  public void pullBack(double[] free, Coefficients slope, double[] gradient) {
    visit((frame, j, i, side, e) -> frame.rowSlope.set(j, i, slope.re(side, e), slope.im(side, e)));
    // As on a sphere, the curvature at an optimum is the length of the slope.
    double floor = 0.05 * slope.norm() / Math.sqrt(incoming.rows());
    for (int k = 0; k < softness.length; k++) {
      Frame frame = frames.get(k);
      softness[k] =
          floor > 0 ? 1 / (frame.rowSlope.norm() / Math.sqrt(frame.rows.rows()) + floor) : 1;
      frame.pullBack();
    }
    writeFree(gradient);
  }

  @Override
  public void precondition(double[] vector) {
    for (int k = 0; k < softness.length; k++) {
      Group group = groups.get(k);
      for (int i = 4 * group.entry(); i < 4 * (group.entry() + group.size() * group.rank()); i++) {
        vector[i] *= softness[k];
      }
    }
  }

  @Override
  public void approximate(Coefficients surface, double[] free) {
    visit((frame, j, i, side, e) -> frame.free.set(j, i, surface.re(side, e), surface.im(side, e)));
    frames.forEach(frame -> Frame.complete(frame.free));
    writeFree(free);
  }

  @Override
  void pass(Coefficients surface) {
    for (int row = 0; row < passed.rows(); row++) {
      for (Group group : groups) {
        double[] c = surface.sides[side(row, group.first())];
        for (int j = 0, e = 2 * group.entry(); j < group.rank(); j++) {
          double re = 0;
          double im = 0;
          for (int m = group.first(); m < group.first() + group.size(); m++, e += 2) {
            re += outgoing.re[row][m] * c[e] - outgoing.im[row][m] * c[e + 1];
            im += outgoing.re[row][m] * c[e + 1] + outgoing.im[row][m] * c[e];
          }
          passed.set(row, group.column() + j, re, im);
        }
      }
    }
  }

  @Override
  void passBack(Coefficients slope) {
    for (int row = 0; row < passed.rows(); row++) {
      for (Group group : groups) {
        double[] c = slope.sides[side(row, group.first())];
        for (int j = 0, e = 2 * group.entry(); j < group.rank(); j++) {
          double re = passedSlope.re[row][group.column() + j];
          double im = passedSlope.im[row][group.column() + j];
          for (int m = group.first(); m < group.first() + group.size(); m++, e += 2) {
            c[e] += re * outgoing.re[row][m] + im * outgoing.im[row][m];
            c[e + 1] += im * outgoing.re[row][m] - re * outgoing.im[row][m];
          }
        }
      }
    }
  }

  @Override
  public Coefficients read(Design design) {
    List<ZMatrixRMaj> theta = design.scattering();
    Coefficients diagonal =
        theta.isEmpty() ? new DiagonalSurface(problem, listening).read(design) : null;
    double scale = 1 / Math.sqrt(problem.surface().efficiency());
    Coefficients surface = new Coefficients(entries);
    for (Group group : groups) {
      Matrix images = group.basis().like();
      for (int side = 0; side < Shape.SIDES; side++) {
        Matrix transposed = Matrix.complex(group.size(), group.size());
        for (int i = 0, m = group.first(); i < group.size(); i++, m++) {
          if (diagonal != null) {
            transposed.set(i, i, diagonal.re(side, m), diagonal.im(side, m));
          }
          for (int l = 0; l < group.size() && diagonal == null; l++) {
            ZMatrixRMaj whole = theta.get(side);
            transposed.set(
                l,
                i,
                scale * whole.getReal(m, group.first() + l),
                scale * whole.getImag(m, group.first() + l));
          }
        }
        images.setProduct(group.basis(), transposed);
        for (int e = 0; e < group.size() * group.rank(); e++) {
          int j = e / group.size();
          surface.set(
              side,
              group.entry() + e,
              images.re[j][e % group.size()],
              images.im[j][e % group.size()]);
        }
      }
    }
    return surface;
  }

  /** Completes each basis and its images, which makes Θ^T = basis^H · images. */
  @Override
  public Design write(Coefficients surface, Design design) {
    int count = problem.channel().elements();
    List<ZMatrixRMaj> theta = List.of(new ZMatrixRMaj(count, count), new ZMatrixRMaj(count, count));
    double scale = Math.sqrt(problem.surface().efficiency());
    visit((frame, j, i, side, e) -> frame.free.set(j, i, surface.re(side, e), surface.im(side, e)));
    for (int k = 0; k < groups.size(); k++) {
      Group group = groups.get(k);
      Matrix images = Group.completed(frames.get(k).free, group.size());
      Matrix transposed =
          images.like().setAdjointProduct(Group.completed(group.basis(), group.size()), images);
      for (int l = 0; l < group.size(); l++) {
        for (int i = 0; i < images.columns; i++) {
          theta
              .get(openSides.get(k)[i / group.size()])
              .set(
                  group.first() + i % group.size(),
                  group.first() + l,
                  scale * transposed.re[l][i],
                  scale * transposed.im[l][i]);
        }
      }
    }
    return design.withScattering(theta.get(0), theta.get(1));
  }

  private void writeFree(double[] free) {
    Arrays.fill(free, 0, size(), 0);
    visit(
        (frame, j, i, side, e) -> {
          free[4 * e + 2 * side] = frame.free.re[j][i];
          free[4 * e + 2 * side + 1] = frame.free.im[j][i];
        });
  }

  private void visit(Visitor visitor) {
    for (int k = 0; k < groups.size(); k++) {
      Group group = groups.get(k);
      Frame frame = frames.get(k);
      int[] open = openSides.get(k);
      for (int s = 0; s < open.length; s++) {
        for (int j = 0, entry = group.entry(); j < group.rank(); j++) {
          for (int i = 0; i < group.size(); i++) {
            visitor.visit(frame, j, s * group.size() + i, open[s], entry++);
          }
        }
      }
    }
  }
}
