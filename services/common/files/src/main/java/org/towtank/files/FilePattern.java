package org.towtank.files;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.towtank.campaign.keys.KeyRefusal;

/**
 * Finds the files that match a path with {@code *}, {@code ?} and {@code **}, in any letter case. Brackets are plain
 * characters, unlike in a glob, since tanks' folders have them in their names.
 *
 * @param key the one that the pattern was written under
 */
record FilePattern(NamedFiles files, String key) {
    private static final int MOST_MATCHES = 10_000;
    private static final int DEEPEST = 8;

    /** What Excel, LabVIEW and the file managers leave beside the data. */
    private static final Pattern BY_PRODUCT =
            Pattern.compile("(?is)(\\.|~\\$).*|.*\\.tdms_index|thumbs\\.db|desktop\\.ini|__MACOSX");

    List<String> require(String pattern) {
        List<String> matches = find(pattern);
        if (matches.isEmpty()) {
            throw new KeyRefusal(
                    key,
                    "no file matches " + pattern
                            + ". Paths are relative to the campaign file; * stands for any text, and ** for any folders.");
        }
        return matches;
    }

    /** Paths from the campaign file, in natural order. */
    List<String> find(String pattern) {
        String[] names = pattern.replace('\\', '/').split("/", -1);
        Set<String> paths = Set.of("");
        for (int i = 0; i < names.length; i++) {
            Set<String> longer = new HashSet<>();
            for (String folder : paths) {
                extend(folder, names[i], i == names.length - 1, longer);
            }
            paths = longer;
        }
        return paths.stream()
                .filter(path -> files.find(path, key).isPresent())
                .sorted(NaturalOrder.OF_PATHS)
                .toList();
    }

    /** @param folder empty, or with a slash at its end */
    private void extend(String folder, String name, boolean isLast, Set<String> found) {
        String end = isLast ? "" : "/";
        if (name.equals("**")) {
            Set<String> below = isLast ? new HashSet<>() : found;
            addFolders(folder, DEEPEST, below);
            if (isLast) {
                below.forEach(each -> extend(each, "*", true, found));
            }
        } else if (name.indexOf('*') < 0 && name.indexOf('?') < 0) {
            add(folder + name + end, found);
        } else {
            listed(folder).stream()
                    .map(path -> String.valueOf(path.getFileName()))
                    .filter(each -> matches(folded(name), folded(each)))
                    .forEach(each -> add(folder + each + end, found));
        }
    }

    private void addFolders(String folder, int depth, Set<String> found) {
        if (add(folder, found) && depth > 0) {
            listed(folder).stream()
                    .filter(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .forEach(path -> addFolders(folder + path.getFileName() + "/", depth - 1, found));
        }
    }

    private boolean add(String path, Set<String> found) {
        if (found.size() >= MOST_MATCHES) {
            throw new KeyRefusal(
                    key,
                    "the pattern matches more than the limit of " + MOST_MATCHES + " files or folders. Narrow it.");
        }
        return found.add(path);
    }

    private List<Path> listed(String folder) {
        return files.inFolder(folder, key).stream()
                .filter(path ->
                        !BY_PRODUCT.matcher(String.valueOf(path.getFileName())).matches())
                .toList();
    }

    /** Goes back only to the last star, so that no pattern takes long. */
    private static boolean matches(String pattern, String name) {
        int at = 0;
        int star = -1;
        int resumed = 0;
        for (int in = 0; in < name.length(); ) {
            if (at < pattern.length() && pattern.charAt(at) == '*') {
                star = at++;
                resumed = in;
            } else if (at < pattern.length() && (pattern.charAt(at) == '?' || pattern.charAt(at) == name.charAt(in))) {
                at++;
                in++;
            } else if (star >= 0) {
                at = star + 1;
                in = ++resumed;
            } else {
                return false;
            }
        }
        return pattern.substring(at).chars().allMatch(rest -> rest == '*');
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
