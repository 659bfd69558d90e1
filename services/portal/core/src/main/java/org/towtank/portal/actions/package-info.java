/**
 * Everything that a user can change, for pages and API alike. Each action checks its input, writes events, and gives
 * a {@code Receipt}. Start with {@code Intake}.
 */
package org.towtank.portal.actions;
