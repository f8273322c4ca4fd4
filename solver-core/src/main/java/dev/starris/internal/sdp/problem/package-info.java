/**
 * A semidefinite program as data: its blocks and constraints, a point, and how near that point is
 * to a solution. Every solver of such programs takes and returns these.
 */
@NullMarked
package dev.starris.internal.sdp.problem;

import org.jspecify.annotations.NullMarked;
