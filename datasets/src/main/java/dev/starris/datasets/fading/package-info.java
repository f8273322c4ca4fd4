/** The Rician fading model in the paper's geometry. */
@NullMarked
package dev.starris.datasets.fading;

import org.jspecify.annotations.NullMarked;
