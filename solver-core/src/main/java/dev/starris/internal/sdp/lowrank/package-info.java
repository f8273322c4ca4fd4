/**
 * The special solvers for programs with a cost of low rank and only diagonal constraints. Their
 * time grows linearly with the size of the matrix.
 */
@NullMarked
package dev.starris.internal.sdp.lowrank;

import org.jspecify.annotations.NullMarked;
