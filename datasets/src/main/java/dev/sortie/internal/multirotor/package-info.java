/**
 * Multirotor studies and cases. {@code MultirotorDomain} joins the packages below it to the
 * pipeline.
 */
package dev.sortie.internal.multirotor;
