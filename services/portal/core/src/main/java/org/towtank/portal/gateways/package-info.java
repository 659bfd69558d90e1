/**
 * The gateways as the portal sees them. {@code Gateways} holds their heartbeats, and {@code Commands} sends them
 * orders.
 */
package org.towtank.portal.gateways;
