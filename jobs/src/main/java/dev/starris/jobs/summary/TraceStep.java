package dev.starris.jobs.summary;

/**
 * A designer's rows after one iteration. The mean and its 95% interval are levels in the unit of
 * the objective, and are not finite where there are none.
 *
 * @param rows those with a trace
 * @param running those whose trace has not ended before this iteration
 * @param valid those whose design keeps all rules and limits
 */
public record TraceStep(
    long rows, long running, long valid, double mean, double low, double high) {}
