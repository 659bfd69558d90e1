/**
 * A tank's topics on the plain Kafka client. {@code EventWriter} appends, {@code EventReader} seeks, and
 * {@code TankTopics} makes the topics.
 */
package org.towtank.eventlog;
