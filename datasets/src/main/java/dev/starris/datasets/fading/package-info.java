/** The Rician fading model in a scene, and the error of estimating a channel. */
@NullMarked
package dev.starris.datasets.fading;

import org.jspecify.annotations.NullMarked;
