/**
 * Start with {@link org.towtank.pmm.trial.Trial}: a point or run as the fit sees it, scaled and without the inertia
 * of the model. It is made from a {@code ReducedRun}, the {@code Hull} and the {@code Kinematics}. {@code PmmKind}
 * declares the keys and columns, and {@code Term} what each derivative multiplies.
 */
package org.towtank.pmm.trial;
