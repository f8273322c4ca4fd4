package dev.starris.jobs.designer;

import dev.starris.jobs.row.Diagnosis;
import dev.starris.jobs.row.Proposal;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.row.Submission;
import dev.starris.jobs.row.Submissions;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Chooses the designs of one designer that get a {@link Diagnosis}, and words its warning. */
final class Audit {
  /** No further point is begun after this time. */
  private static final Duration TIME = Duration.ofSeconds(3);

  /** With fewer, a program that draws at random would too often seem to have a convention. */
  private static final int LEAST_OF_A_PROGRAM = 8;

  private final String name;
  private @Nullable Point watched;
  private @Nullable Diagnosis seen;

  Audit(String name) {
    this.name = name;
  }

  /** Looks at stored designs before any row is computed. */
  Optional<String> ofStored(Submissions designs, List<Point> points) {
    long deadline = System.nanoTime() + TIME.toNanos();
    // Where time does not allow all points, neighbours would tell least.
    List<Point> order = new ArrayList<>(points);
    Collections.shuffle(order, new Random(0));
    for (Point point : order) {
      Diagnosis diagnosis = new Diagnosis(point);
      RowSolver rows =
          new RowSolver(
              (at, channel, realization, trace) -> {
                diagnosis.add(channel, designs.at(at, realization, channel));
                return Proposal.none(RowStatus.FAILED, "only the designer's channel is wanted");
              });
      for (int i = 0; i < Math.min(point.realizations(), Diagnosis.DESIGNS); i++) {
        rows.solve(point, i);
      }
      Optional<String> finding = diagnosis.ofStored();
      if (finding.isPresent() || System.nanoTime() - deadline > 0) {
        return finding.map(
            it -> warning(points.size() > 1 ? " at the point " + point.id() : "", it));
      }
    }
    return Optional.empty();
  }

  /** Keeps a program's first designs at one point. */
  synchronized void see(Point point, Channel channel, Submission submission) {
    if (seen == null) {
      watched = point;
      seen = new Diagnosis(point);
    }
    if (point.equals(watched) && seen.size() < Diagnosis.DESIGNS) {
      seen.add(channel, submission);
    }
  }

  /** Judges what it has seen, and forgets it. */
  synchronized Optional<String> ofProgram() {
    Optional<Diagnosis> enough =
        Optional.ofNullable(seen).filter(it -> it.size() >= LEAST_OF_A_PROGRAM);
    seen = null;
    return enough.flatMap(Diagnosis::ofConvention).map(finding -> warning("", finding));
  }

  private String warning(String where, String finding) {
    return "the designs of %s%s %s. They are scored as given.".formatted(name, where, finding);
  }
}
