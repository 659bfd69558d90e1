/**
 * The gateway's own disk, where every event goes before Kafka. {@code Spool} writes segments, {@code Backlog} reads
 * them for publishing, and {@code Recovery} mends what a crash left.
 */
package org.towtank.gateway.spool;
