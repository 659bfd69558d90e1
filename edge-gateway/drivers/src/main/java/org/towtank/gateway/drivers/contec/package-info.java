/**
 * Contec's analog inputs. {@code ContecDriver} opens a board, and {@code Caio} declares the library's calls.
 */
package org.towtank.gateway.drivers.contec;
