/** What the providers of the built-in planners share in both domains: {@code NamedProvider}. */
package dev.sortie.internal.provider;
