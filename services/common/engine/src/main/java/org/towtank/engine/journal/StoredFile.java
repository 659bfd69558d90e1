package org.towtank.engine.journal;

/** What stands for a path in a stored definition: {@code <recording id>/<file name>}. */
public record StoredFile(String recording, String name) {

    public static StoredFile parse(String reference) {
        int slash = reference.indexOf('/');
        return new StoredFile(reference.substring(0, Math.max(0, slash)), reference.substring(slash + 1));
    }

    @Override
    public String toString() {
        return recording + "/" + name;
    }
}
