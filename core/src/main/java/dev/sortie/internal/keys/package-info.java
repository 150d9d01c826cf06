/**
 * A trace of the keys that readers ask for, from which the schema of study and case files is made.
 * Start at {@code KeyTrace}.
 */
package dev.sortie.internal.keys;
