/**
 * Does one job. {@code Analyser} reduces the entries and calls the analysis, and {@code Origin} names what the result
 * was made from. {@code LocalTank} runs all of it in memory.
 */
package org.towtank.engine.analyser;
