package org.oddsmith.plot;

import org.oddsmith.result.Text;

/** How a piece of text is set. The size is in pixels. */
record Face(double size, boolean bold, boolean italic) {
    static final Face TITLE = new Face(13, true, false);
    static final Face AXIS = new Face(13, false, false);
    static final Face BODY = new Face(12, false, false);
    static final Face SMALL = new Face(11, false, false);
    static final double SCRIPT_SCALE = 0.75;

    private static final double BOLD_EXTRA = 0.056;
    private static final double MONOSPACE = 0.61;

    Face inBold() {
        return new Face(size, true, italic);
    }

    Face inItalic() {
        return new Face(size, bold, true);
    }

    double lineHeight() {
        return size * 1.2;
    }

    double width(int character, Text.Style style) {
        double width = TextWidths.of(character) + (bold ? BOLD_EXTRA : 0);
        return switch (style) {
            case PLAIN, ITALIC -> size * width;
            case SUBSCRIPT, SUPERSCRIPT -> size * width * SCRIPT_SCALE;
            case CODE -> size * Math.max(width, MONOSPACE);
        };
    }
}
