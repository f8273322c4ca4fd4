/** Semidefinite programs from files in SDPA's sparse format. */
@NullMarked
package dev.starris.datasets.sdpa;

import org.jspecify.annotations.NullMarked;
