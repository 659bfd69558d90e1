package org.towtank.portal.view;

import java.io.Serializable;

/** An id is unique only within its tank. */
public record RowKey(String tank, String id) implements Serializable {}
