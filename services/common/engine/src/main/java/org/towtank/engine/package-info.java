/**
 * Turns a tank's journal into results, with no I/O. {@code Catalogue} lists the analyses, {@code journal} folds the
 * events, {@code jobs} says what is due, and {@code analyser} does it.
 */
package org.towtank.engine;
