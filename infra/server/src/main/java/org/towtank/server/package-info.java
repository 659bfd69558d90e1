/**
 * The one application that holds the portal and every service, for {@code towtank up}.
 */
package org.towtank.server;
