package dev.starris.internal.surface;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;

/**
 * Connected elements of a beyond-diagonal surface.
 *
 * @param basis an orthonormal row for each dimension that their rows of G span
 * @param column its first column of {@link Hardware#passed}
 * @param entry its first coefficient. Those of one basis row's image follow each other.
 */
record Group(int first, Matrix basis, int column, int entry) {
  int size() {
    return basis.columns;
  }

  int rank() {
    return basis.rows();
  }

  static List<Group> all(Problem problem) {
    ZMatrixRMaj g = problem.channel().g();
    List<Group> groups = new ArrayList<>();
    int first = 0;
    int column = 0;
    int entry = 0;
    for (int elements : problem.channel().surfaces()) {
      for (int end = first + elements; first < end; ) {
        int size = Math.min(problem.surface().groupSize(), end - first);
        Matrix basis = Matrix.complex(Math.min(size, g.numCols), size);
        for (int j = 0; j < basis.rows() && size > g.numCols; j++) {
          for (int i = 0; i < size; i++) {
            basis.set(j, i, g.getReal(first + i, j), g.getImag(first + i, j));
          }
        }
        groups.add(new Group(first, Frame.complete(basis), column, entry));
        first += size;
        column += basis.rows();
        entry += size * basis.rows();
      }
    }
    return groups;
  }

  /** G, with each group's rows expressed in its basis. */
  static Matrix inBases(Problem problem, List<Group> groups) {
    Matrix g = Hardware.matrixOf(problem.channel().g());
    Matrix links = Matrix.complex(groups.stream().mapToInt(Group::rank).sum(), g.columns);
    for (Group group : groups) {
      for (int j = 0; j < group.rank(); j++) {
        for (int i = 0; i < group.size(); i++) {
          Matrix basis = group.basis;
          Rows.add(links, group.column + j, basis.re[j][i], -basis.im[j][i], g, group.first + i);
        }
      }
    }
    return links;
  }

  /** So many orthonormal rows, of which these are the first. */
  static Matrix completed(Matrix rows, int count) {
    Matrix all = Matrix.complex(count, rows.columns);
    return Frame.complete(all.useRows(rows.rows()).set(rows).useRows(count));
  }
}
