/**
 * Exports of a stored campaign, for pages and API alike. Start with {@code Downloads}.
 */
package org.towtank.portal.downloads;
