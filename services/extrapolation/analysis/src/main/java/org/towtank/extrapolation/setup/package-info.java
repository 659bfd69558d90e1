/**
 * Start with {@link org.towtank.extrapolation.setup.Setup}: a campaign's keys, read once into records of plain numbers
 * in SI. Nothing further on looks a key up by its name.
 */
package org.towtank.extrapolation.setup;
