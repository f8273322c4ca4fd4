/** Algorithms 1 to 3 of Mu, Liu, Guo, Lin and Schober (arXiv 2104.01421), on the SDP core. */
@NullMarked
package dev.starris.internal.paper;

import org.jspecify.annotations.NullMarked;
