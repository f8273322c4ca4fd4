/**
 * The special solver for programs with quadratic constraints, which are the subproblems of the
 * paper's Algorithms 1 and 2, the Newton system that the interior-point method shares with it, and
 * the check of a solution of rank one.
 */
@NullMarked
package dev.starris.internal.sdp.quadratic;

import org.jspecify.annotations.NullMarked;
