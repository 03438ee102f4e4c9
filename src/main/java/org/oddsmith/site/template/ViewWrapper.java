package org.oddsmith.site.template;

import freemarker.core.HTMLOutputFormat;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.oddsmith.result.Text;
import org.oddsmith.site.markup.Html;
import org.oddsmith.site.markup.Markdown;
import org.oddsmith.site.markup.Markup;
import org.oddsmith.site.view.Link;
import org.oddsmith.site.view.Table;
import org.oddsmith.spec.problem.Suggestions;

/**
 * Shows one page's view records to a template as plain data. Freemarker's own wrapper would expose their methods, and
 * is slow to introspect them in a new JVM.
 */
final class ViewWrapper implements ObjectWrapper {
    private static final String VIEW_PACKAGE = Link.class.getPackageName();

    private static final ClassValue<Map<String, Field>> COMPONENTS = new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
            Map<String, Field> components = new HashMap<>();
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    components.put(field.getName(), field);
                }
            }
            return components;
        }
    };

    private final boolean html;
    private final boolean footnotesInCaptions;
    private @Nullable String missedName;
    private Map<String, Field> missedAmong = Map.of();

    ViewWrapper(boolean html, boolean footnotesInCaptions) {
        this.footnotesInCaptions = footnotesInCaptions;
        this.html = html;
    }

    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
        if (value == null || value instanceof TemplateModel) {
            return (TemplateModel) value;
        } else if (value instanceof String string) {
            return new SimpleScalar(string);
        } else if (value instanceof Text text) {
            return markup(html ? Html.of(text) : Markdown.of(text));
        } else if (value instanceof Markup markup) {
            return markup(html ? markup.html() : markup.markdown());
        } else if (value instanceof List<?> list) {
            return new SimpleSequence(list, this);
        } else if (value instanceof Boolean flag) {
            return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
        } else if (value instanceof Number number) {
            return new SimpleNumber(number);
        } else if (value instanceof Table table && footnotesInCaptions) {
            return new Components(table.withFootnoteInCaption());
        } else if (value instanceof Record view
                && view.getClass().getPackageName().equals(VIEW_PACKAGE)) {
            return new Components(view);
        }
        throw new TemplateModelException("Templates cannot reach Java objects.");
    }

    /** Returns a mend, if the expression that failed ends in the name that a template last asked for in vain. */
    Optional<String> mendFor(@Nullable String expression) {
        return missedName != null && expression != null && expression.endsWith(missedName)
                ? Optional.of(Suggestions.mend(missedName, new TreeSet<>(missedAmong.keySet())))
                : Optional.empty();
    }

    private TemplateModel markup(String escaped) throws TemplateModelException {
        return html ? HTMLOutputFormat.INSTANCE.fromMarkup(escaped) : MarkdownFormat.INSTANCE.fromMarkup(escaped);
    }

    private final class Components implements TemplateHashModel {
        private final Record view;

        Components(Record view) {
            this.view = view;
        }

        @Override
        public @Nullable TemplateModel get(String name) throws TemplateModelException {
            Map<String, Field> components = COMPONENTS.get(view.getClass());
            Field field = components.get(name);
            if (field == null) {
                missedName = name;
                missedAmong = components;
                return null;
            }
            try {
                return wrap(field.get(view));
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }
}
