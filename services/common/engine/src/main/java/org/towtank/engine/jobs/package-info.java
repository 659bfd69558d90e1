/**
 * What is left to do. {@code TankJournal} folds the journal into a {@code Ledger} for each campaign, and makes a
 * {@code Job} from its latest state.
 */
package org.towtank.engine.jobs;
