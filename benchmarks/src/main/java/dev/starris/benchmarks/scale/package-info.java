/** What benchmarks/scale compares runs on Spark with. */
@NullMarked
package dev.starris.benchmarks.scale;

import org.jspecify.annotations.NullMarked;
