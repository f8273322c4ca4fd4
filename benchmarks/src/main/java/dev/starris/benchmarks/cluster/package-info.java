/** The real scheduler and result folder, on a simulated cluster with a slow store. */
@NullMarked
package dev.starris.benchmarks.cluster;

import org.jspecify.annotations.NullMarked;
