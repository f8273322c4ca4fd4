package dev.starris.jobs.row;

import dev.starris.Iteration;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.fading.EstimationError;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the rows of one study: it draws a point's channel, asks a {@link Designer} for a design,
 * and has that evaluated. Give each thread its own, and go through a realization's points in the
 * study's order: neighbours then share their channel, and the solver's work on it.
 */
public final class RowSolver {
  private static final int MAX_SOURCES = 32;

  private record Drawn(int channelGroup, long realization, Channel channel) {}

  private record Estimate(List<?> origin, Channel channel) {}

  private final Designer designer;
  private final Map<Integer, ChannelSource> sources = new HashMap<>();
  private @Nullable Drawn latest;
  private @Nullable Estimate estimate;

  /** With starris's own designs. */
  public RowSolver() {
    this(Submissions.NONE);
  }

  /** With starris's own designs, and these at the points of users' designers. */
  public RowSolver(Submissions submissions) {
    this(new Referee(submissions));
  }

  public RowSolver(Designer designer) {
    this.designer = designer;
  }

  /** The row of this point on this realization. */
  public ResultRow solve(Point point, long realization) {
    return solve(point, realization, iteration -> {});
  }

  /**
   * The same, with each iteration of Algorithm 1 or 2 reported. An exception in the realization
   * becomes a row with the status {@code error}.
   *
   * @throws dev.starris.datasets.BadInputException if the study's channel file has gone, has
   *     changed or is damaged: that is no row's fault
   */
  public ResultRow solve(Point point, long realization, Consumer<Iteration> trace) {
    return solve(point, realization, channel(point, realization), trace);
  }

  /** The same, on a true channel of the point's shape that the caller holds. */
  public ResultRow solve(Point point, long realization, Channel truth, Consumer<Iteration> trace) {
    Channel channel = known(point, realization, truth);
    long start = System.nanoTime();
    Proposal proposal;
    try {
      proposal = designer.design(point, channel, realization, trace);
    } catch (CancellationException stopped) {
      throw stopped;
    } catch (RuntimeException bug) {
      proposal = Proposal.none(RowStatus.ERROR, bug.toString());
    }
    double seconds =
        Objects.requireNonNullElse(proposal.seconds(), (System.nanoTime() - start) * 1e-9);
    RowNotes notes = proposal.notes();
    Design design = proposal.design();
    Evaluation evaluation = proposal.checked();
    if (design != null && evaluation == null) {
      evaluation = Evaluation.of(channel, point.demand(), point.surface(), design);
      String fault = evaluation.fault().orElse(null);
      if (fault != null) {
        proposal = Proposal.none(RowStatus.FAILED, "the design was rejected: " + fault);
        evaluation = null;
      }
    }
    if (point.estimationError().isPresent()) {
      // The design has kept its rules on the estimate. No bound for that holds for the truth.
      proposal = proposal.withoutBounds();
      notes = notes.on(truth, point);
      evaluation =
          evaluation == null
              ? null
              : Evaluation.of(truth, point.demand(), point.surface(), evaluation.design());
      if (evaluation != null && evaluation.objectiveValue().isEmpty()) {
        proposal =
            Proposal.none(
                RowStatus.FAILED, "the design's objective is undefined on the true channel");
        evaluation = null;
      }
    }
    return ResultRow.of(point, realization, proposal, evaluation, seconds, notes);
  }

  /** What the designer is given. Neighbours get the same object, by which a solver shares work. */
  private Channel known(Point point, long realization, Channel truth) {
    EstimationError error = point.estimationError().orElse(null);
    if (error == null) {
      return truth;
    }
    List<?> origin = List.of(truth, error, realization);
    if (estimate == null || !estimate.origin.equals(origin)) {
      estimate = new Estimate(origin, error.estimate(truth, realization));
    }
    return estimate.channel;
  }

  /** The true channel of this point on this realization. */
  public Channel channel(Point point, long realization) {
    int group = point.channelGroup();
    if (latest == null || latest.channelGroup != group || latest.realization != realization) {
      if (sources.size() >= MAX_SOURCES && !sources.containsKey(group)) {
        sources.clear();
      }
      ChannelSource source = sources.computeIfAbsent(group, unused -> point.openChannels());
      latest = new Drawn(group, realization, source.realization(realization));
    }
    return latest.channel;
  }
}
