/**
 * What the vendors' packages share: loading a native library, and checking how the channels are wired.
 */
package org.towtank.gateway.drivers;
