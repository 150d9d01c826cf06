/**
 * What the pipeline needs of a kind of planning problem, so that it knows none. Start at {@code
 * Domain}.
 */
package dev.sortie.internal.domain;
