package org.towtank.campaign.keys;

import org.towtank.numerics.Refusal;

/** A refusal of one key, with its path (such as {@code runs[2].speed}) so that a file's line or a form's field can be shown. */
public final class KeyRefusal extends Refusal {
    private static final long serialVersionUID = 1L;

    private final String path;

    public KeyRefusal(String path, String problem) {
        super(path.isEmpty() ? problem : path + ": " + problem);
        this.path = path;
    }

    public String path() {
        return path;
    }
}
