/**
 * Who may do what. {@code Doorkeeper} checks each request's {@code Identity} against its route's {@code Requirement},
 * and {@code Keyring} holds the tokens' hashes.
 */
package org.towtank.portal.access;
