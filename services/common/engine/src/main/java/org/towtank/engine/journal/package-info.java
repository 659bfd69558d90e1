/**
 * One campaign as its events describe it. Start with {@code Campaign}.
 */
package org.towtank.engine.journal;
