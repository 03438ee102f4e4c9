package org.oddsmith.site.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oddsmith.site.markup.Formulas.Unsupported;
import org.oddsmith.site.markup.TexSymbols.Kind;
import org.oddsmith.site.markup.TexSymbols.Symbol;

/** Converts the LaTeX that statisticians' formulas use to MathML Core, and refuses the rest. */
final class MathMl {
    private static final int DEEPEST = 60;
    private static final String THIN_SPACE = "<mspace width=\"0.17em\"></mspace>";
    private static final List<String> ROW_ENDS = List.of(TexTokens.END, "}", "\\right");
    private static final List<String> EQUATION_ENDS = List.of(TexTokens.END, "\\quad", "\\qquad");

    private static final int BOLD_CAPITAL_A = 0x1D400;
    private static final int BOLD_SMALL_A = 0x1D41A;
    private static final int BOLD_CAPITAL_ALPHA = 0x1D6A8;
    private static final int BOLD_SMALL_ALPHA = 0x1D6C2;
    private static final int BOLD_ZERO = 0x1D7CE;

    private enum Font {
        ITALIC,
        UPRIGHT,
        BOLD
    }

    /** One element, with the kind that decides its spacing and where its scripts go. */
    private record Atom(Kind kind, String xml) {
        static Atom ordinary(String xml) {
            return new Atom(Kind.LETTER, xml);
        }

        boolean isFunction() {
            return kind == Kind.FUNCTION || kind == Kind.LIMIT_FUNCTION;
        }

        boolean isOperand() {
            return kind == Kind.LETTER || kind == Kind.UPRIGHT_LETTER || kind == Kind.CLOSING;
        }
    }

    private final TexTokens tokens;
    private Font font = Font.ITALIC;
    private int depth;
    private int scriptDepth;

    MathMl(String tex) {
        tokens = new TexTokens(tex);
    }

    /** Returns the parts of the formula that wide spaces set apart. */
    List<String> equations() {
        List<String> equations = new ArrayList<>();
        do {
            equations.add(row(EQUATION_ENDS));
        } while (!tokens.next().equals(TexTokens.END));
        return equations;
    }

    private String row(List<String> ends) {
        StringBuilder row = new StringBuilder("<mrow>");
        Atom previous = new Atom(Kind.OPENING, "");
        while (!ends.contains(tokens.peek())) {
            boolean isSign = (previous.kind() == Kind.OPENING || previous.kind() == Kind.OPERATOR)
                    && (tokens.peek().equals("-") || tokens.peek().equals("+"));
            Atom atom = scripted(isSign ? tight(Kind.OPERATOR, tokens.next().replace('-', '−')) : base());
            if ((previous.isFunction() && (atom.isOperand() || atom.isFunction() || atom.kind() == Kind.BAR))
                    || (previous.isOperand() && atom.isFunction())) {
                row.append(THIN_SPACE);
            }
            row.append(atom.xml());
            previous = atom;
        }
        return row.append("</mrow>").toString();
    }

    private Atom base() {
        String token = tokens.peek();
        if (token.equals("^") || token.equals("_")) {
            return Atom.ordinary("<mrow></mrow>");
        }
        return Character.isDigit(token.isEmpty() ? ' ' : token.charAt(0)) ? number(tokens.digits()) : atom();
    }

    private Atom scripted(Atom base) {
        String below = null;
        String above = null;
        StringBuilder primes = new StringBuilder();
        while (true) {
            if (tokens.accept("'")) {
                primes.append('′');
            } else if (below == null && tokens.accept("_")) {
                below = script();
            } else if (above == null && tokens.accept("^")) {
                above = script();
            } else if (!tokens.accept("\\limits")) {
                break;
            }
        }
        if (tokens.peek().equals("_") || tokens.peek().equals("^")) {
            throw new Unsupported("a symbol has two scripts of one kind");
        }
        // The prime's glyph is raised already: as a superscript it would be too small and too high.
        Atom primed = primes.isEmpty()
                ? base
                : new Atom(
                        base.kind(),
                        element(
                                "mrow",
                                base.xml()
                                        + tight(Kind.OPERATOR, primes.toString())
                                                .xml()));
        return attach(primed, below, above);
    }

    private String script() {
        scriptDepth++;
        String script = atom().xml();
        scriptDepth--;
        return script;
    }

    private static Atom attach(Atom base, @Nullable String below, @Nullable String above) {
        if (below == null && above == null) {
            return base;
        }
        boolean limits = base.kind() == Kind.LARGE_OPERATOR || base.kind() == Kind.LIMIT_FUNCTION;
        String name =
                "m" + (below == null ? "" : limits ? "under" : "sub") + (above == null ? "" : limits ? "over" : "sup");
        return new Atom(
                base.kind(), element(name, base.xml() + Objects.toString(below, "") + Objects.toString(above, "")));
    }

    private Atom atom() {
        if (++depth > DEEPEST) {
            throw new Unsupported("it is nested too deeply");
        }
        String token = tokens.next();
        Atom atom = token.startsWith("\\") ? command(token.substring(1)) : character(token);
        depth--;
        return atom;
    }

    private Atom character(String token) {
        return switch (token) {
            case TexTokens.END -> throw new Unsupported("it ends too soon");
            case "{" -> {
                String group = row(ROW_ENDS);
                tokens.expect("}");
                yield Atom.ordinary(group);
            }
            case "}", "^", "_", "&", "#", "$", "%", "`" -> throw new Unsupported("'" + token + "' is out of place");
            case "(", "[" -> tight(Kind.OPENING, token);
            case ")", "]", "!" -> tight(Kind.CLOSING, token);
            case "|" -> tight(Kind.BAR, token);
            case "/", "." -> tight(Kind.OPERATOR, token);
            case "-" -> operator("−");
            case "*" -> operator("∗");
            case "~" -> symbol(new Symbol(Kind.SPACE, "0.33em"));
            default -> {
                if (Character.isDigit(token.charAt(0))) {
                    yield number(token);
                }
                yield Character.isLetter(token.codePointAt(0)) ? letters(token) : operator(token);
            }
        };
    }

    private Atom command(String name) {
        return switch (name) {
            case "frac", "dfrac" -> Atom.ordinary(element("mfrac", pair()));
            case "tfrac" -> Atom.ordinary("<mfrac displaystyle=\"false\">" + pair() + "</mfrac>");
            case "binom" -> fenced("(", "<mfrac linethickness=\"0\">" + pair() + "</mfrac>", ")");
            case "overline" -> Atom.ordinary("<mrow class=\"overline\">" + atom().xml() + "</mrow>");
            case "sqrt" -> root();
            case "left" -> leftToRight();
            case "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "bigg", "biggl", "biggr" -> atom();
            case "mathrm", "mathsf" -> inFont(Font.UPRIGHT);
            case "mathbf", "boldsymbol" -> inFont(Font.BOLD);
            case "mathit" -> inFont(Font.ITALIC);
            case "text", "textrm" ->
                Atom.ordinary(element("mtext", Html.escape(tokens.words()).replace(' ', '\u00a0')));
            case "operatorname" ->
                symbol(new Symbol(tokens.accept("*") ? Kind.LIMIT_FUNCTION : Kind.FUNCTION, tokens.words()));
            default -> symbol(known(name));
        };
    }

    private static Symbol known(String command) {
        Symbol symbol = TexSymbols.of(command);
        if (symbol == null) {
            throw new Unsupported("\\" + command + " is not supported");
        }
        return symbol;
    }

    private Atom symbol(Symbol symbol) {
        String text = Html.escape(symbol.text());
        Kind kind = symbol.kind();
        return switch (kind) {
            case LETTER -> identifier(symbol.text(), font);
            case UPRIGHT_LETTER -> identifier(symbol.text(), font == Font.BOLD ? font : Font.UPRIGHT);
            case OPERATOR -> operator(symbol.text());
            case LARGE_OPERATOR -> new Atom(kind, element("mo", text));
            case OPENING, CLOSING, BAR -> tight(kind, symbol.text());
            case FUNCTION, LIMIT_FUNCTION ->
                new Atom(kind, identifier(symbol.text(), Font.UPRIGHT).xml());
            case ACCENT -> Atom.ordinary("<mover accent=\"true\">" + atom().xml() + element("mo", text) + "</mover>");
            case SPACE -> new Atom(kind, "<mspace width=\"" + text + "\"></mspace>");
        };
    }

    private String pair() {
        return atom().xml() + atom().xml();
    }

    private Atom root() {
        if (!tokens.accept("[")) {
            return Atom.ordinary(element("msqrt", atom().xml()));
        }
        String degree = row(List.of("]"));
        tokens.expect("]");
        return Atom.ordinary(element("mroot", atom().xml() + degree));
    }

    private Atom leftToRight() {
        String opening = delimiter();
        String content = row(ROW_ENDS);
        tokens.expect("\\right");
        return fenced(opening, content, delimiter());
    }

    private String delimiter() {
        String token = tokens.next();
        if (token.startsWith("\\")) {
            return known(token.substring(1)).text();
        }
        if (token.isEmpty() || !"()[]|.".contains(token)) {
            throw new Unsupported("a bracket must follow \\left and \\right");
        }
        return token.equals(".") ? "" : token;
    }

    private static Atom fenced(String opening, String content, String closing) {
        return Atom.ordinary(element(
                "mrow",
                "<mo form=\"prefix\" stretchy=\"true\">" + Html.escape(opening) + "</mo>" + content
                        + "<mo form=\"postfix\" stretchy=\"true\">" + Html.escape(closing) + "</mo>"));
    }

    private Atom inFont(Font chosen) {
        Font outer = font;
        font = chosen;
        Atom atom = atom();
        font = outer;
        return atom;
    }

    /** Upright letters in a run are one name, as in \mathrm{SE}. */
    private Atom letters(String first) {
        StringBuilder name = new StringBuilder(first);
        while (font == Font.UPRIGHT
                && tokens.peek().length() == 1
                && TexTokens.isAsciiLetter(tokens.peek().charAt(0))) {
            name.append(tokens.next());
        }
        return identifier(name.toString(), font);
    }

    private Atom number(String digits) {
        return Atom.ordinary(element("mn", font == Font.BOLD ? bold(digits) : digits));
    }

    private static Atom identifier(String name, Font font) {
        String tag = font == Font.UPRIGHT && name.length() == 1 ? "<mi mathvariant=\"normal\">" : "<mi>";
        return Atom.ordinary(tag + Html.escape(font == Font.BOLD ? bold(name) : name) + "</mi>");
    }

    /** MathML Core has no bold variant: bold letters are characters of their own. */
    private static String bold(String text) {
        StringBuilder bold = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (TexTokens.isAsciiLetter(c)) {
                bold.appendCodePoint(c <= 'Z' ? BOLD_CAPITAL_A + c - 'A' : BOLD_SMALL_A + c - 'a');
            } else if (c >= 'Α' && c <= 'Ω') {
                bold.appendCodePoint(BOLD_CAPITAL_ALPHA + c - 'Α');
            } else if (c >= 'α' && c <= 'ω') {
                bold.appendCodePoint(BOLD_SMALL_ALPHA + c - 'α');
            } else {
                bold.appendCodePoint(c >= '0' && c <= '9' ? BOLD_ZERO + c - '0' : c);
            }
        }
        return bold.toString();
    }

    private Atom operator(String text) {
        return scriptDepth > 0 ? tight(Kind.OPERATOR, text) : new Atom(Kind.OPERATOR, element("mo", Html.escape(text)));
    }

    /** Returns a sign that neither stretches nor has room around it. */
    private static Atom tight(Kind kind, String text) {
        return new Atom(kind, "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">" + Html.escape(text) + "</mo>");
    }

    private static String element(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
