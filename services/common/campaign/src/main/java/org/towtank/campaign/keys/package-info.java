/**
 * The keys of a campaign file. A {@code Key} has a {@code Shape}, which checks its value, and {@code Settings} reads
 * the checked values.
 */
package org.towtank.campaign.keys;
