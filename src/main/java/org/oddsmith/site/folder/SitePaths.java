package org.oddsmith.site.folder;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import org.oddsmith.base.Unicode;

/** The paths that a site may hold. A manifest or an archive can come from anyone, so each of its paths is checked. */
public final class SitePaths {
    private static final String FORBIDDEN = "/\\:*?\"<>|";
    private static final int MOST_DEPTH = 32;

    private SitePaths() {}

    /** Returns whether this names a visible file, and the same one, on Windows, macOS and Linux. */
    public static boolean isPortableName(String name) {
        return !name.isEmpty()
                && ". ".indexOf(name.charAt(0)) < 0
                && ". ".indexOf(name.charAt(name.length() - 1)) < 0
                && name.chars().noneMatch(c -> Character.isISOControl(c) || FORBIDDEN.indexOf(c) >= 0);
    }

    /** Returns whether a path with forward slashes stays inside its site, and out of hidden folders such as .git. */
    public static boolean isSafe(String path) {
        String[] names = path.split("/", -1);
        for (String name : names) {
            if (!isPortableName(name)) {
                return path.equals(SiteDraft.GIT_ATTRIBUTES);
            }
        }
        return names.length <= MOST_DEPTH;
    }

    /** Returns a form that is equal for two names which some file system takes for one. */
    public static String fold(String path) {
        return Unicode.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** Returns the first symbolic link on the way from a site's folder to a path, the path itself included. */
    public static Optional<Path> link(Path site, String path) {
        Path at = site;
        for (String name : path.split("/", -1)) {
            at = at.resolve(name);
            if (Files.isSymbolicLink(at)) {
                return Optional.of(at);
            }
        }
        return Optional.empty();
    }

    /** Returns whether a path leads, through no link, to an ordinary file. */
    public static boolean isPlainFile(Path site, String path) {
        return link(site, path).isEmpty() && Files.isRegularFile(site.resolve(path), LinkOption.NOFOLLOW_LINKS);
    }
}
