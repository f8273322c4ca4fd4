/**
 * What an interior-point iteration does to one block of variables: scale it, measure a step in it,
 * and add its part to the Newton system. A block is a full matrix or a list of non-negative
 * numbers.
 */
@NullMarked
package dev.starris.internal.sdp.cone;

import org.jspecify.annotations.NullMarked;
