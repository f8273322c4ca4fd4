/** Times the solvers beside CVXOPT, CSDP and SDPA, and prints the ratios. */
@NullMarked
package dev.starris.benchmarks;

import org.jspecify.annotations.NullMarked;
