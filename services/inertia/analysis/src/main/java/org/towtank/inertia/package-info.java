/**
 * What the inertia kinds share. Read {@link org.towtank.inertia.Trace} first: one quantity against time. {@code Smooth}
 * takes rates from it, {@code Scatter} compares repeats, and {@code Slip} names the mistake behind a wrong factor.
 */
package org.towtank.inertia;
