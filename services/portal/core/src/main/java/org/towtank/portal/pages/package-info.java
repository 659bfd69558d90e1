/**
 * The pages, rendered on the server. {@code ResultView} and {@code CampaignForm} serve every kind from its
 * declarations.
 */
package org.towtank.portal.pages;
