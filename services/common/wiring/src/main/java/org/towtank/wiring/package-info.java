/**
 * What the services and the portal share: their Kafka beans, and {@code PassingFaults}, the one list of what deserves
 * a retry.
 */
package org.towtank.wiring;
