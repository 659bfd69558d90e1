/**
 * From stored numbers to what an analysis sees. Read {@link org.towtank.campaign.data.Measurements} first: it drops
 * impossible samples, takes out delays and converts through the {@code Sensors}. {@code Zeroing} then takes off the
 * zeros, and {@code Runs} and {@code PointTables} make runs and points. {@code SteadyRun} averages a run into a point.
 */
package org.towtank.campaign.data;
