/**
 * Study and case files as trees of keys, and the text of the data files that they name. {@code
 * InputFiles} finds those files and remembers what was read from them.
 */
package dev.sortie.internal.input;
