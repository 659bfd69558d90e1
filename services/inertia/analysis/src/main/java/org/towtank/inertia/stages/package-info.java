/**
 * One run of a falling-weight rig, with a model or without. Read {@link org.towtank.inertia.stages.StageFinder} first: it
 * cuts the record at its {@code Kinks} into the pull and the coast of a {@code TowedRun}. {@code StageEquations} turns a
 * stage into rows for a fit. {@code TowRecords} has the keys and columns that both kinds read.
 */
package org.towtank.inertia.stages;
