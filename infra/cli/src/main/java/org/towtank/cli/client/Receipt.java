package org.towtank.cli.client;

import java.util.List;

/** The portal's word that a change is in the log, at a journal position. */
public record Receipt(
        String tank, String campaign, long position, boolean added, List<String> derived, List<String> notes) {}
