package org.oddsmith.site.folder;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * One file of a site. Its content is written on demand, so a large one need not fit in memory.
 *
 * @param path relative to the site's folder, with forward slashes
 */
public record OutputFile(String path, Content content) {
    private static final int MOST_KEPT = 1 << 22;

    /** Writes the same bytes at every call, leaves the stream open, and cannot fail for a fault in the input. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Makes the content now, for a caller that has a thread to spare, unless it proves too large to keep. */
    public OutputFile madeNow() {
        ByteArrayOutputStream made = new ByteArrayOutputStream();
        try {
            content.writeTo(new OutputStream() {
                @Override
                public void write(int b) throws IOException {
                    write(new byte[] {(byte) b}, 0, 1);
                }

                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    if (made.size() + length > MOST_KEPT) {
                        throw new IOException("too large");
                    }
                    made.write(bytes, offset, length);
                }
            });
            return new OutputFile(path, made::writeTo);
        } catch (IOException tooLarge) {
            return this;
        }
    }

    public static OutputFile of(String path, byte[] bytes) {
        return new OutputFile(path, out -> out.write(bytes));
    }

    public static OutputFile of(String path, String text) {
        return of(path, text.getBytes(StandardCharsets.UTF_8));
    }
}
