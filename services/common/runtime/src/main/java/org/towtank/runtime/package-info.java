/**
 * Hosts analyses as a service. {@code JournalFollower} reads each tank's journal into the {@code TaskQueue}, and
 * {@code Workers} hand its jobs to the {@code JobRunner}.
 */
package org.towtank.runtime;
