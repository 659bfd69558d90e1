/**
 * Kafka and PostgreSQL for one machine: {@code EmbeddedBroker} and {@code EmbeddedDatabase}.
 */
package org.towtank.embedded;
