/**
 * The search that solves any problem: it joins a surface, a link and an aim into one function, and
 * descends it from several starts.
 */
@NullMarked
package dev.starris.internal.general;

import org.jspecify.annotations.NullMarked;
