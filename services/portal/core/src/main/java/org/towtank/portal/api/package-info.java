/**
 * The REST routes. They read from {@code view} and write through {@code actions}; {@code Problems} turns refusals
 * into responses.
 */
package org.towtank.portal.api;
