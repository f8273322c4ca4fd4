package dev.starris;

import dev.starris.internal.general.GeneralSearch;
import dev.starris.internal.problem.Problem;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The route for any problem. It starts the general search from the designs of related problems, so
 * that a wider model never scores below one that it contains.
 */
final class GeneralRoute {
  private final SolverSettings settings;
  private final ClosedFormRoute withoutProofs;
  private final Proofs proofs;

  /** For the latest channel and aim: the outcome under each access and surface. */
  private final Map<List<?>, Evaluation> known = new HashMap<>();

  private List<?> knownFor = List.of();

  GeneralRoute(SolverSettings settings) {
    this.settings = settings;
    withoutProofs = new ClosedFormRoute(settings.withCertify(false));
    proofs = new Proofs(settings);
  }

  Result solve(Problem problem) {
    Optional<String> hopeless = proofs.plainInfeasibility(problem);
    if (hopeless.isPresent()) {
      return Result.withoutDesign(Status.INFEASIBLE, hopeless.get(), 0);
    }
    List<?> origin = List.of(problem.channel(), problem.demand());
    if (!origin.equals(knownFor) || problem.given() != null) {
      known.clear();
      knownFor = problem.given() == null ? origin : List.of();
    }
    Evaluation best = best(problem);
    Optional<String> fault = best.fault();
    if (fault.isEmpty()) {
      return Result.solved(best, problem.demand().objective(), bound(problem));
    }
    return proofs
        .infeasibility(problem)
        .map(proof -> Result.withoutDesign(Status.INFEASIBLE, proof, 0))
        .orElseGet(
            () ->
                Result.withoutDesign(
                    Status.FAILED,
                    "no design was found that keeps all constraints, though one may exist: loosen them or raise the effort. The last attempt failed, as "
                        + fault.get(),
                    0));
  }

  OptionalDouble bound(Problem problem) {
    return settings.certify() ? proofs.bound(problem) : OptionalDouble.empty();
  }

  /** The verdict on the best design, which has a fault only if all have. */
  private Evaluation best(Problem problem) {
    List<?> key = List.of(problem.demand().access(), problem.surface());
    Evaluation best = known.get(key);
    if (best == null) {
      best = search(problem);
      known.put(key, best);
    }
    return best;
  }

  private Optional<Evaluation> bestUnlessHopeless(Problem problem) {
    return proofs.plainInfeasibility(problem).isPresent()
        ? Optional.empty()
        : Optional.of(best(problem));
  }

  private Evaluation search(Problem problem) {
    Optional<Design> unconstrained = design(Relatives.unconstrained(problem));
    Optional<Evaluation> lucky =
        unconstrained.map(problem::judge).filter(it -> it.fault().isEmpty());
    if (lucky.isPresent()) {
      return lucky.get();
    }
    List<Design> starts = new ArrayList<>();
    unconstrained.ifPresent(starts::add);
    for (Problem narrower : Relatives.narrower(problem)) {
      withoutProofs
          .solve(narrower)
          .map(Result::evaluation)
          .orElseGet(() -> bestUnlessHopeless(narrower))
          .ifPresent(found -> starts.add(Relatives.widened(found.design(), problem)));
    }
    Evaluation best = searchFrom(problem, starts);
    boolean startedFrugal =
        unconstrained.isPresent() && problem.demand().objective() == Objective.POWER;
    if (best.fault().isEmpty() || startedFrugal) {
      return best;
    }
    return design(Relatives.leastPowerForFloors(problem))
        .map(frugal -> searchFrom(problem, List.of(frugal)))
        .filter(it -> it.fault().isEmpty())
        .orElse(best);
  }

  /** The starts compete as they are too. */
  private Evaluation searchFrom(Problem problem, List<Design> starts) {
    List<Evaluation> found =
        new ArrayList<>(new GeneralSearch(problem, settings.effort()).run(starts));
    starts.stream()
        .map(design -> Relatives.inItsForm(design, problem))
        .map(problem::judge)
        .forEach(found::add);
    int sign = problem.aim().maximizes() ? 1 : -1;
    return found.stream()
        .filter(it -> it.fault().isEmpty())
        .max(Comparator.comparingDouble(it -> sign * it.objectiveValue().orElseThrow()))
        .orElse(found.get(0));
  }

  private Optional<Design> design(Optional<Problem> relative) {
    return relative.flatMap(withoutProofs::solve).flatMap(Result::design);
  }
}
