/**
 * Users' words in other text: {@code Text} quotes them in messages and suggests the nearest known
 * name, {@code Shell} puts them in a command, and {@code MarkdownText} in a page.
 */
package dev.sortie.internal.text;
