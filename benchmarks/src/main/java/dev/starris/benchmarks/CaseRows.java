package dev.starris.benchmarks;

import dev.starris.SolverSettings;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Access;
import dev.starris.model.Aim;
import dev.starris.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rows that time problems with many users, and the default method. */
final class CaseRows {
  private CaseRows() {}

  static void defaultMethod() {
    SolverSettings defaults = SolverSettings.defaults();
    List<Case> cases = new ArrayList<>();
    for (int elements : List.of(10, 50)) {
      Aim power = Aim.of(Objective.POWER).withTargets(1, 1);
      cases.add(Case.of("least power", new Size(2, elements, 2), power));
    }
    cases.add(
        Case.of(
            "least power", new Size(4, 20, 4), Aim.of(Objective.POWER).withTargets(1, 1, 1, 1)));
    cases.add(Cases.sumRate(new Size(2, 10, 2)));
    cases.add(Cases.sumRate(Size.FIELD.get(0)));
    Case.warmUp(cases.stream().map(each -> each.with(defaults)).toList());
    Report.header("problem", "(users, M, N)", "default method, with its proof");
    cases.forEach(
        each -> Report.row(each.name(), each.size().toString(), each.with(defaults).time()));
  }

  static void fieldSizes() {
    Size small = Size.FIELD.get(0);
    Size large = Size.FIELD.get(1);
    Report.header("problem", small.toString(), large.toString());
    for (Function<Size, List<Case>> kind :
        List.<Function<Size, List<Case>>>of(Cases::closedForms, Cases::models)) {
      List<Case> smaller = kind.apply(small);
      List<Case> larger = kind.apply(large);
      Case.warmUp(smaller);
      for (int i = 0; i < smaller.size(); i++) {
        Report.row(smaller.get(i).name(), smaller.get(i).time(), larger.get(i).time());
      }
    }
  }

  static void catalogue() {
    List<Case> cases = new ArrayList<>(Cases.catalogue());
    Case.warmUp(cases);
    Aim leastRate = Aim.of(Objective.MIN_RATE).withBudget(0.1);
    cases.add(Case.of("noma-eight-users", new Size(8, 20, 4), leastRate).with(Access.NOMA));
    Report.header("case", "time", "case", "time");
    for (int i = 0, half = cases.size() / 2; i < half; i++) {
      Case left = cases.get(i);
      Case right = cases.get(half + i);
      Report.row(left.name(), left.time(), right.name(), right.time());
    }
  }

  static void formulaGrowth() {
    List<Size> sizes = Stream.of(20, 100, 300, 1000).map(m -> new Size(4, m, 4)).toList();
    Report.header("four users, N = 4", sizes.stream().map(size -> "M = " + size.elements()));
    for (Function<Size, Case> kind :
        List.<Function<Size, Case>>of(Cases::sumRate, Cases::formula)) {
      List<Case> cases = sizes.stream().map(kind).toList();
      Case.warmUp(cases.subList(0, 2));
      Report.row(cases.get(0).name(), cases.stream().map(Case::time));
    }
  }

  /** The two products with G that one value and its gradient take at the larger size. */
  static void kernel() {
    Size size = Size.FIELD.get(1);
    Matrix passed = Matrix.complex(size.users(), size.elements());
    Matrix g = Matrix.complex(size.elements(), size.antennas());
    Matrix adjoint = Matrix.complex(size.antennas(), size.elements());
    Matrix h = Matrix.complex(size.users(), size.antennas());
    double seconds =
        Stopwatch.seconds(() -> passed.setProduct(h.setProduct(passed, g), adjoint).re[0][0]);
    double operations = 2.0 * 8 * size.users() * size.elements() * size.antennas();
    Report.header("kernel", "time", "GFLOP/s");
    Report.row(
        "both products with G at " + size,
        Report.time(seconds),
        Report.number(operations / seconds / 1e9));
  }
}
