package dev.starris.jobs.summary;

import java.io.Serializable;

/** Two points, by their ids, whose rows are compared realization by realization. */
public record PointPair(String point, String reference) implements Serializable {}
