/**
 * A test's conditions and equipment. {@code ProgrammeReader} checks the file, and {@code Progress} remembers what is
 * done.
 */
package org.towtank.gateway.programme;
