package org.oddsmith.site.markup;

/** Sets LaTeX mathematics as MathML for HTML, and as GitHub's mathematics for Markdown. */
public final class Formulas {
    /** Says, in a clause, what in a formula is malformed or beyond this converter. */
    public static final class Unsupported extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        Unsupported(String clause) {
            super(clause);
        }
    }

    private Formulas() {}

    /** Returns a formula on a line of its own, or throws {@link Unsupported}. */
    public static Markup displayed(String tex) {
        // Browsers do not break a formula, so each of its equations is an element that can move to the next line.
        StringBuilder html = new StringBuilder("<div class=\"formula\" tabindex=\"0\">");
        for (String equation : new MathMl(tex).equations()) {
            html.append("<math displaystyle=\"true\">").append(equation).append("</math>");
        }
        return new Markup(html.append("</div>").toString(), Markdown.fenced("math", forGitHub(tex)));
    }

    /** Returns a formula within a sentence, or throws {@link Unsupported}. */
    public static Markup inline(String tex) {
        String content = String.join("<mspace width=\"1em\"></mspace>", new MathMl(tex).equations());
        String barless = forGitHub(tex).replace("\\|", "\\Vert ").replace("|", "\\vert ");
        return new Markup("<math>" + content + "</math>", "$`" + barless.strip() + "`$");
    }

    /** GitHub refuses \operatorname, and takes a less-than sign before a letter for a tag. */
    private static String forGitHub(String tex) {
        return tex.replace('\n', ' ')
                .replaceAll("\\\\operatorname\\*?\\{([^}]*)}", "\\\\mathop{\\\\mathrm{$1}}\\\\nolimits")
                .replaceAll("<(?=\\p{L})", "< ");
    }
}
