/**
 * Results and raw data as files. {@code ResultFormat} lists the formats of a result, and {@code RawExport} writes a
 * campaign file with its tables.
 */
package org.towtank.exports;
