/**
 * What an analysis reports. It fills {@code Findings}, and the engine adds their origin to make a {@code Result}.
 */
package org.towtank.campaign.result;
