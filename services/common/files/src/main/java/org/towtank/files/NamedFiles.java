package org.towtank.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.KeyRefusal;

/**
 * Finds the files that a campaign file names, as they were found on the Windows or macOS machine where it was written.
 *
 * @param confinedTo if not null, the folder that no path may leave
 */
record NamedFiles(Path campaignFile, @Nullable Path confinedTo) {

    /** @param key the one that the path was written under */
    Path require(String path, String key) {
        return find(path, key)
                .orElseThrow(() ->
                        new KeyRefusal(key, "there is no file " + path + ". Paths are relative to the campaign file."));
    }

    Optional<Path> find(String path, String key) {
        return find(path, key, Files::isRegularFile);
    }

    /** Empty if there is no such folder. */
    List<Path> inFolder(String path, String key) {
        Path folder = find(path + ".", key, Files::isDirectory).orElse(null);
        if (folder == null) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        } catch (IOException | UncheckedIOException e) {
            throw new KeyRefusal(key, "the folder " + path + " cannot be read. Check its permissions.");
        }
    }

    private Optional<Path> find(String path, String key, Predicate<Path> exists) {
        try {
            Path written = campaignFile.resolveSibling(path.replace('\\', '/'));
            if (confinedTo != null && !absolute(written).startsWith(absolute(confinedTo))) {
                throw outside(path, key);
            }
            Path file = Files.exists(written) ? written : inAnySpelling(absolute(written));
            if (!exists.test(file)) {
                return Optional.empty();
            }
            if (confinedTo != null && !file.toRealPath().startsWith(confinedTo.toRealPath())) {
                throw outside(path, key);
            }
            return Optional.of(file);
        } catch (InvalidPathException e) {
            throw new KeyRefusal(
                    key,
                    path + " is not a valid path (" + e.getReason() + "). Rename the file, or use a UTF-8 locale.");
        } catch (IOException e) {
            throw new KeyRefusal(key, path + " cannot be reached. Check the permissions of its folders.");
        }
    }

    /** The one existing path that differs at most in letter case and in how accents are stored; else the path itself. */
    private static Path inAnySpelling(Path path) throws IOException {
        Path found = path.getRoot() == null ? Path.of("") : path.getRoot();
        for (Path name : path) {
            if (Files.exists(found.resolve(name)) || !Files.isDirectory(found)) {
                found = found.resolve(name);
                continue;
            }
            try (Stream<Path> entries = Files.list(found)) {
                List<Path> alike = entries.filter(entry -> plain(entry).equalsIgnoreCase(plain(name)))
                        .toList();
                found = alike.size() == 1 ? alike.get(0) : found.resolve(name);
            }
        }
        return found;
    }

    private static String plain(Path path) {
        return Normalizer.normalize(String.valueOf(path.getFileName()), Normalizer.Form.NFC)
                .replace('\u00a0', ' ');
    }

    static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static KeyRefusal outside(String path, String key) {
        return new KeyRefusal(
                key, path + " is outside the upload. Add the file to it, and name it by a relative path.");
    }
}
