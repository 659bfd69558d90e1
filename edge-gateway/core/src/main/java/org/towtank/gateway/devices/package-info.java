/**
 * What a driver implements. Start with {@code Driver}, which opens an {@code InputDevice}, a {@code MotionDevice} or
 * both.
 */
package org.towtank.gateway.devices;
