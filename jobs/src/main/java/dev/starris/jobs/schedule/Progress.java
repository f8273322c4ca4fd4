package dev.starris.jobs.schedule;

import java.time.Duration;
import java.util.Optional;

/**
 * How far a run has come.
 *
 * @param rowsDone of those wanted, with the ones that earlier runs stored
 * @param timeLeft from each point's measured cost; empty until that can be trusted
 */
public record Progress(long rowsDone, long rowsWanted, Optional<Duration> timeLeft) {}
