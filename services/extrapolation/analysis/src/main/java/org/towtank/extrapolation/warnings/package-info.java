/**
 * Start with {@link org.towtank.extrapolation.warnings.Codes}, the warnings of a resistance campaign.
 * {@link org.towtank.extrapolation.warnings.MissingData} carries one out of a method that can give no prediction.
 */
package org.towtank.extrapolation.warnings;
