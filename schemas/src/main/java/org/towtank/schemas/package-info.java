/**
 * Events as bytes. {@code EventCodec} reads every published schema, {@code SampleColumns} packs samples, and
 * {@code RunTally} makes a run's checksum.
 */
package org.towtank.schemas;
