/**
 * Studies and cases, in any domain. A sweep makes variants of a study, a variant has worlds, and a
 * scenario is one start and goal in a world. Start at {@code Study}.
 */
package dev.sortie.internal.study;
