package org.oddsmith.site.template;

import freemarker.cache.StrongCacheStorage;
import freemarker.cache.TemplateLoader;
import freemarker.core.Environment;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.OutputFormat;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddsmith.site.markup.Html;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Problems;

/** Runs templates, which may be a stranger's: they see their view model and each other, and nothing else. */
public final class TemplateEngine {
    private static final String HTML_ENDING = ".ftlh";
    private static final String MARKDOWN_ENDING = ".md.ftl";
    private static final String MEND = "Mend the template; docs/templates.md lists its variables.";

    /** The longest page, in characters, that a template may write. */
    private static final int LONGEST_PAGE = 60_000_000;

    /** The clock, and the built-ins that run a string as a template, through which it could be reached unseen. */
    private static final Pattern FORBIDDEN =
            Pattern.compile("(?<![\\w)\\]/])\\.\\s*now\\b|\\?\\s*(?:eval|interpret)\\b");

    private final TemplateFiles files;
    private final Configuration html;
    private final Configuration markdown;

    public TemplateEngine(TemplateFiles files) {
        this.files = files;
        this.html = configure(HTMLOutputFormat.INSTANCE);
        this.markdown = configure(MarkdownFormat.INSTANCE);
    }

    /** Parses those of the named files that are templates, and keeps them for {@link #render}. */
    public void parse(Iterable<String> names, Problems problems) {
        for (String name : names) {
            try {
                if (name.endsWith(HTML_ENDING) || name.endsWith(MARKDOWN_ENDING)) {
                    template(name);
                }
            } catch (IOException | StackOverflowError e) {
                report(name, e, problems);
            }
        }
    }

    /** Returns the page that a template makes of a view record, which is whole only if no problem was reported. */
    public String render(String name, Record view, Problems problems) {
        boolean html = name.endsWith(HTML_ENDING);
        ViewWrapper wrapper = new ViewWrapper(html, files.lacksFootnotes(html ? HTML_ENDING : ".md.ftl"));
        Page page = new Page();
        try {
            Environment environment = template(name).createProcessingEnvironment(view, page, wrapper);
            environment.setObjectWrapper(wrapper);
            environment.process();
        } catch (TemplateException e) {
            if (loadingFault(e) != null) {
                report(name, e, problems);
            } else {
                problems.error(
                        place(
                                Objects.toString(e.getTemplateSourceName(), name),
                                e.getLineNumber(),
                                e.getColumnNumber()),
                        sentence(e.getMessageWithoutStackTop()),
                        wrapper.mendFor(e.getBlamedExpressionString()).orElse(MEND));
            }
        } catch (IOException | StackOverflowError e) {
            report(name, e, problems);
        }
        return name.endsWith(HTML_ENDING) ? Html.isolateLabels(page.text.toString()) : page.text.toString();
    }

    private Template template(String name) throws IOException {
        return (name.endsWith(HTML_ENDING) ? html : markdown).getTemplate(name);
    }

    private void report(String name, Throwable failure, Problems problems) {
        Throwable fault = loadingFault(failure);
        if (fault instanceof ParseException e) {
            problems.error(
                    place(e.getTemplateName(), e.getLineNumber(), e.getColumnNumber()),
                    sentence(e.getEditorMessage()),
                    MEND);
        } else if (fault instanceof Forbidden e) {
            problems.error(place(e.template, e.line, null), sentence(String.valueOf(e.getMessage())), "Remove it.");
        } else {
            String cause = failure instanceof StackOverflowError ? "it calls itself without end" : failure.getMessage();
            problems.error(place(name, null, null), sentence(String.valueOf(cause)), MEND);
        }
    }

    /** Finds a fault in a template's text under the wrappings that an import and the cache add. */
    private static @Nullable Throwable loadingFault(Throwable failure) {
        Throwable cause = failure;
        while (cause != null && !(cause instanceof ParseException || cause instanceof Forbidden)) {
            cause = cause.getCause();
        }
        return cause;
    }

    private Place place(String name, @Nullable Integer line, @Nullable Integer column) {
        return new Place(files.describe(name), line == null ? 0 : line, column == null ? 0 : column);
    }

    /** Keeps what Freemarker says of the fault, without its tips, its stack and the place that we give anyway. */
    private static String sentence(String message) {
        String fault = message.split("\\n----|\\nWas expecting one of|\\nThe name was interpreted", 2)[0]
                .replaceAll("\\s*\\[in template .*?]|\\s*\\(wrapper: .*?\\)", "")
                .replaceAll("(\\s|==>)+", " ")
                .strip();
        return "The template failed: " + fault + (fault.endsWith(".") || fault.endsWith(".)") ? "" : ".");
    }

    private Configuration configure(OutputFormat format) {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setTemplateLoader(new Loader());
        configuration.setCacheStorage(new StrongCacheStorage());
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        configuration.setLocalizedLookup(false);
        configuration.setOutputFormat(format);
        configuration.setRegisteredCustomOutputFormats(List.of(MarkdownFormat.INSTANCE));
        configuration.setObjectWrapper(new ViewWrapper(true, false));
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setAPIBuiltinEnabled(false);
        configuration.setDefaultEncoding("UTF-8");
        configuration.setOutputEncoding("UTF-8");
        configuration.setLocale(Locale.US);
        configuration.setTimeZone(TimeZone.getTimeZone("UTC"));
        configuration.setNumberFormat("c");
        configuration.setBooleanFormat("c");
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setAttemptExceptionReporter((exception, environment) -> {});
        configuration.setWrapUncheckedExceptions(true);
        return configuration;
    }

    private static void refuseForbidden(String name, String source) throws Forbidden {
        Matcher found = FORBIDDEN.matcher(source);
        if (found.find()) {
            throw new Forbidden(
                    name, (int) source.substring(0, found.end()).lines().count(), found.group());
        }
    }

    private static final class Forbidden extends IOException {
        private static final long serialVersionUID = 1;

        private final String template;
        private final int line;

        Forbidden(String template, int line, String words) {
            super(words + " is not allowed, since a page must be the same at every build");
            this.template = template;
            this.line = line;
        }
    }

    /** Serves sources from memory. A source is its own handle. */
    private final class Loader implements TemplateLoader {
        @Override
        public @Nullable Object findTemplateSource(String name) throws Forbidden {
            String source = files.source(name);
            if (source != null && files.own().containsKey(name)) {
                refuseForbidden(name, source);
            }
            return source;
        }

        @Override
        public long getLastModified(Object source) {
            return 0;
        }

        @Override
        public Reader getReader(Object source, String encoding) {
            return new StringReader((String) source);
        }

        @Override
        public void closeTemplateSource(Object source) {}
    }

    /** Gathers a page, and stops a template that writes without end. */
    private static final class Page extends Writer {
        private final StringBuilder text = new StringBuilder();

        @Override
        public void write(char[] characters, int offset, int length) throws IOException {
            makeRoom(length).append(characters, offset, length);
        }

        @Override
        public void write(String words) throws IOException {
            makeRoom(words.length()).append(words);
        }

        private StringBuilder makeRoom(int length) throws IOException {
            if (text.length() + length > LONGEST_PAGE) {
                throw new IOException("the page is longer than " + LONGEST_PAGE / 1_000_000 + " million characters");
            }
            return text;
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
