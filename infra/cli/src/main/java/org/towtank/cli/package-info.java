/**
 * The {@code towtank} command. {@code Towtank} lists the subcommands, each of which is a class.
 */
package org.towtank.cli;
