/**
 * Start with {@link org.towtank.pmm.PmmAnalysis}, which finds manoeuvring derivatives from captive tests. A run
 * passes through {@code reduction} once. After each, all points and runs become a {@code trial}, and go through
 * {@code fit}, {@code check} and {@code report}.
 */
package org.towtank.pmm;
