/**
 * The routes for backup and restore, and the gate that closes the others while a restore runs.
 */
package org.towtank.portal.backup;
