/**
 * Raw samples, thinned for drawing. {@code Traces} serves stored runs, and {@code LiveTraces} the one being recorded.
 */
package org.towtank.portal.traces;
