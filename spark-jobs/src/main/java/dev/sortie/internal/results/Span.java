package dev.sortie.internal.results;

import java.io.Serializable;

/** Consecutive scenarios of one variant, up to but without {@code to}. */
public record Span(String variant, int from, int to) implements Serializable {}
