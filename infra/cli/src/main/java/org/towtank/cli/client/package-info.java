/**
 * Talks to a running installation. {@code Portal} wraps the REST API.
 */
package org.towtank.cli.client;
