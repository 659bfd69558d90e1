/**
 * Files of named arrays. {@link org.towtank.files.table.arrays.Mat5File} and
 * {@link org.towtank.files.table.arrays.Hdf5File} turn them into one tree of variables, in which {@code ArrayTables}
 * finds the channels with their names, units and clocks.
 */
package org.towtank.files.table.arrays;
