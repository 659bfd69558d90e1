/**
 * The uncertainty budget, for every kind. An {@code Influence} is a declared error or one that an input brings. The analysis
 * is run again after a small {@code Move} of each, and {@code Budget} combines the slopes.
 */
package org.towtank.engine.budget;
