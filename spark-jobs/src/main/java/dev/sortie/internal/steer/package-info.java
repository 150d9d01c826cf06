/**
 * Studies that steer themselves, as clients of the pipeline and of results. {@link
 * dev.sortie.internal.steer.Narrowing} is the key {@code until}, and each package below is a
 * command. A search asks a {@link dev.sortie.internal.steer.Lab} for trials, and chooses the next
 * from its seed and their results alone. So it resumes by starting again, with the stored answers.
 */
package dev.sortie.internal.steer;
