/**
 * The log as files, and back. {@code Backup} copies a consistent {@code Cut} of it, and {@code Restore} writes that
 * to the same offsets.
 */
package org.towtank.backup;
