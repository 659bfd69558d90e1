/**
 * A simulated tank behind the same interfaces as real cards. Each {@code Rig} knows its true values, and shares no
 * formula with the analysis that it tests.
 */
package org.towtank.gateway.virtual;
