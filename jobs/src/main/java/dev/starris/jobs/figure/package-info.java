/** Line plots as SVG and pgfplots text. It needs no fonts, and knows nothing of studies. */
@NullMarked
package dev.starris.jobs.figure;

import org.jspecify.annotations.NullMarked;
