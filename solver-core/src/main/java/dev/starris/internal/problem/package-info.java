/** The whole problem, and how a method declares the problems that it holds for. */
@NullMarked
package dev.starris.internal.problem;

import org.jspecify.annotations.NullMarked;
