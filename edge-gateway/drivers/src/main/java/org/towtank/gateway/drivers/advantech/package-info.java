/**
 * Advantech's motion cards. {@code AdvantechDriver} opens a card, and {@code AdvMot} declares the library's calls.
 */
package org.towtank.gateway.drivers.advantech;
