package org.oddsmith;

/**
 * One way in which a site is not what its manifest says, or not what its inputs give.
 *
 * @param file its path within the site
 * @param address that of the number, for {@link Kind#NUMBER}, and otherwise empty
 * @param detail what differs, in words
 */
public record Difference(Kind kind, String file, String address, String detail) {
    /** All but {@link #LOOK} fail a verification. */
    public enum Kind {
        /** A file is missing, is added, or does not have its listed checksum. */
        CHECKSUM,
        /** A file is not the one that its inputs give. */
        FILE,
        /** A result is not the one that its inputs give. */
        NUMBER,
        /** Another version built the site, and this one writes the file differently. */
        LOOK
    }

    /** Returns the line that the command line prints. */
    @Override
    public String toString() {
        String heading =
                switch (kind) {
                    case CHECKSUM -> "checksum";
                    case FILE -> "file differs";
                    case NUMBER -> "number differs";
                    case LOOK -> "changed look";
                };
        return file + ": " + heading + ": " + (address.isEmpty() ? "" : address + ": ") + detail;
    }
}
