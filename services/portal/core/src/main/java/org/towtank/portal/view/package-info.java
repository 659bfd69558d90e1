/**
 * PostgreSQL as a view of the log. {@code LogFollower} feeds {@code Projection}, which writes the rows that
 * {@code Campaigns} and {@code Results} read.
 */
package org.towtank.portal.view;
