/**
 * Moves the axes within their soft limits. {@code Motion} holds a {@code Motor} for each.
 */
package org.towtank.gateway.motion;
