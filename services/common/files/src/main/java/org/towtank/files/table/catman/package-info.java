/**
 * HBM catman's recordings. {@link org.towtank.files.table.catman.CatmanFile} reads the binary format, and
 * {@link org.towtank.files.table.catman.CatmanText} the text export. Both leave clocks and markers to
 * {@code CatmanChannels}.
 */
package org.towtank.files.table.catman;
