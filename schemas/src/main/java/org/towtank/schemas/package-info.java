/**
 * Events as bytes. {@code EventCodec} reads every published schema, {@code SampleColumns} packs samples, and
 * {@code RunTally} makes a run's checksum. {@code TankId}, {@code CampaignId}, {@code ResultId} and
 * {@code JournalPosition} are the types of what events hold as text and numbers.
 */
package org.towtank.schemas;
