package dev.starris.jobs.metric;

import java.util.Optional;

/** Whether every user reaches its target on the true channel. Its mean is a share. */
record TargetsMet() implements Measure {
  @Override
  public String name() {
    return "targets";
  }

  @Override
  public String plainTitle() {
    return "targets met";
  }

  @Override
  public Unit unit() {
    return Unit.SHARE;
  }

  @Override
  public String valueColumn() {
    return "targets_met";
  }

  @Override
  public Optional<String> summaryColumn(Statistic statistic) {
    return switch (statistic) {
      case MEAN -> Optional.of("share_targets_met");
      case CI_LOW -> Optional.of("targets_met_ci_low");
      case CI_HIGH -> Optional.of("targets_met_ci_high");
      default -> Optional.empty();
    };
  }
}
