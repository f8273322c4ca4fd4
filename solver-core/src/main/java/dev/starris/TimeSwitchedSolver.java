package dev.starris;

import dev.starris.internal.beams.TimeShares;
import dev.starris.internal.bounds.GainBound;
import dev.starris.internal.bounds.PowerBounds;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.direct.DirectMethod;
import dev.starris.internal.paper.PhaseRelaxation;
import dev.starris.model.Design;
import dev.starris.model.Surface;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/** Solves time switching: each user's greatest gain alone, then the shares of time and power. */
final class TimeSwitchedSolver {
  private final SolverSettings settings;
  private final Cascade cascade;
  private final Cascade alone;
  private final DirectMethod direct;
  private final PhaseRelaxation relaxation;
  private final GainBound gainBound;

  TimeSwitchedSolver(SolverSettings settings, Cascade cascade) {
    this.settings = settings;
    this.cascade = cascade;
    alone = new Cascade(cascade.shape.alone());
    direct = new DirectMethod(alone, settings.effort());
    relaxation = new PhaseRelaxation(alone);
    gainBound = new GainBound(alone, settings.nodeBudget());
  }

  Attempt solve(Surface surface) {
    int users = cascade.shape.users();
    boolean relaxes = settings.method() == Method.SDP;
    boolean searches = !relaxes || settings.refine();
    Candidate[] published = new Candidate[users];
    Candidate[] searched = new Candidate[users];
    double[] greatestGains = new double[users];
    for (int k = 0; k < users; k++) {
      alone.loadAlone(cascade, k);
      direct.forget();
      if (searches) {
        searched[k] = direct.searchOnGrid(surface);
      }
      if (relaxes) {
        relaxation.relax();
        Coefficients phases = relaxation.recover(settings.randomizations());
        published[k] = direct.quantise(surface, direct.project(surface, phases, Optional.empty()));
        if (searches) {
          searched[k] =
              published[k]
                  .orBetter(searched[k])
                  .orBetter(direct.quantise(surface, direct.searchFrom(surface, phases)));
        }
      }
      greatestGains[k] = settings.certify() ? gainBound.around(direct.search(surface)) : 0;
    }
    Attempt attempt =
        new Attempt(
            relaxes ? Optional.of(allocate(surface, published)) : Optional.empty(),
            searches ? Optional.of(allocate(surface, searched)) : Optional.empty(),
            OptionalDouble.empty(),
            relaxes ? users : 0,
            Optional.empty(),
            Optional.empty());
    return settings.certify() ? attempt.withLowerBound(lowerBound(greatestGains)) : attempt;
  }

  private Design allocate(Surface surface, Candidate[] slots) {
    double[] gains = new double[slots.length];
    Arrays.setAll(gains, k -> 1 / slots[k].power());
    TimeShares allocation = new TimeShares(cascade.targets, gains);
    DesignWriter writer = new DesignWriter(cascade, surface);
    double[] shares = new double[slots.length];
    for (int k = 0; k < slots.length; k++) {
      shares[k] = allocation.share(k);
      writer.setCoefficients(k, slots[k], 0);
      writer.setBeam(k, slots[k], 0, Math.sqrt(allocation.power(k) * gains[k]));
    }
    return writer.timeSwitched(shares);
  }

  private double lowerBound(double[] greatestGains) {
    double bound = new TimeShares(cascade.targets, greatestGains).lowerBound();
    return bound > 0 ? cascade.toWatts(bound) * PowerBounds.SAFETY : 0;
  }
}
