/**
 * The general interior-point method, and the presolve that first scales a program and drops its
 * redundant constraints. Start reading at {@link dev.starris.internal.sdp.interior.SdpSolver}.
 */
@NullMarked
package dev.starris.internal.sdp.interior;

import org.jspecify.annotations.NullMarked;
