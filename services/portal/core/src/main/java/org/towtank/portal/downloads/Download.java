package org.towtank.portal.downloads;

import java.io.InputStream;

/** A finished file. Closing its content frees the disk space that it took. */
public record Download(String fileName, String mediaType, InputStream content) {}
