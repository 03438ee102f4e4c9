package org.oddsmith.language;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddsmith.base.Resources;

/**
 * One entry of {@code sentences/FAMILY.properties}, parsed. {@code sentences/README.md} gives the notation. The JDK's
 * MessageFormat has no named slots, and neither it nor ICU's can tell our words from a user's in what it returns, which
 * capitals and escaping depend on.
 */
public record Template(List<Part> parts) {
    private static final Map<String, Properties> FAMILIES = new ConcurrentHashMap<>();
    private static final Map<String, Template> PARSED = new ConcurrentHashMap<>();

    public sealed interface Part {}

    /** Our own words, with marks for italics and the like. */
    public record Literal(String text) implements Part {}

    /**
     * A place for a value.
     *
     * @param member what follows a dot, as in <code>{estimate.limits}</code>; or empty
     * @param capital whether it starts a sentence
     */
    public record Slot(String name, String member, boolean capital) implements Part {}

    /** Words that depend on a value: on whether there is one, on whether it is 1, or on which it is. */
    public record Choice(String name, By by, Map<String, Template> cases) implements Part {}

    /** The first two have the cases "true" and "false". */
    public enum By {
        PRESENCE,
        BEING_ONE,
        NAME
    }

    /** Returns the entry of a key, whose first word names its file. A file is read when it is first needed. */
    public static Template of(String key) {
        Template known = PARSED.get(key);
        if (known == null) {
            String source = FAMILIES.computeIfAbsent(key.substring(0, Math.max(0, key.indexOf('.'))), Template::load)
                    .getProperty(key);
            if (source == null) {
                throw new IllegalArgumentException("There is no sentence " + key);
            }
            known = parse(source);
            PARSED.put(key, known);
        }
        return known;
    }

    static Template parse(String source) {
        Parser parser = new Parser(source);
        Template template = parser.template();
        if (parser.at < source.length()) {
            throw parser.fault();
        }
        return template;
    }

    private static Properties load(String family) {
        Properties entries = new Properties();
        try {
            entries.load(new StringReader(Resources.text("language/sentences/" + family + ".properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    private static final class Parser {
        /** Braces after _ or ^ are those of a subscript or a superscript, which may hold a slot. */
        private static final Pattern LITERAL =
                Pattern.compile("(?:[_^]\\{[^{}]*\\}|[_^]\\{(?=\\{)|(?<=\\})\\}|[^\\[\\]{}|])++");

        private static final Pattern SLOT = Pattern.compile("\\{([A-Za-z][a-z-]*)\\.?([a-z]*)\\}");
        private static final Pattern CHOICE = Pattern.compile("\\[([a-z-]+)([?#:])");
        private static final Pattern CASE = Pattern.compile("([\\w-]+)=");

        private final String source;
        private final Matcher found;
        private int at;

        Parser(String source) {
            this.source = source;
            this.found = LITERAL.matcher(source).useTransparentBounds(true);
        }

        Template template() {
            List<Part> parts = new ArrayList<>();
            while (true) {
                if (take(LITERAL)) {
                    parts.add(new Literal(found.group()));
                } else if (take(SLOT)) {
                    String name = found.group(1);
                    parts.add(new Slot(
                            name.toLowerCase(Locale.ROOT), found.group(2), Character.isUpperCase(name.charAt(0))));
                } else if (take(CHOICE)) {
                    parts.add(choice(found.group(1), By.values()["?#:".indexOf(found.group(2))]));
                } else {
                    return new Template(parts);
                }
            }
        }

        private Choice choice(String name, By by) {
            Map<String, Template> cases = new HashMap<>();
            if (by == By.NAME) {
                do {
                    if (!take(CASE)) {
                        throw fault();
                    }
                    cases.put(found.group(1), template());
                } while (take('|'));
            } else {
                cases.put("true", template());
                cases.put("false", take('|') ? template() : new Template(List.of()));
            }
            if (!take(']')) {
                throw fault();
            }
            return new Choice(name, by, cases);
        }

        private boolean take(Pattern pattern) {
            boolean there =
                    found.usePattern(pattern).region(at, source.length()).lookingAt();
            at = there ? found.end() : at;
            return there;
        }

        private boolean take(char sign) {
            boolean there = at < source.length() && source.charAt(at) == sign;
            at += there ? 1 : 0;
            return there;
        }

        IllegalArgumentException fault() {
            return new IllegalArgumentException("Unreadable after \"" + source.substring(0, at) + "\": " + source);
        }
    }
}
