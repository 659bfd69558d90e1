/**
 * Start with {@link org.towtank.pmm.fit.ForceFit}, the least-squares fit of one force. {@code Separation} finds
 * which terms the {@code Equations} determine, {@code Solution} their values and {@code Scatter} their uncertainty,
 * from each {@code RowGroup} and its {@code NoiseLaw}.
 * {@code Suspects} and {@code ExtraTerms} look into the residuals.
 */
package org.towtank.pmm.fit;
