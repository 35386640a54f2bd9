package org.mortl.internal.formula;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mortl.internal.formula.Expression.Constant;

/**
 * Reads a formula, by recursive descent. A formula is data: it can name nothing but what it is given.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = ("+" | "-") signed | atom [ "^" signed ]
 * atom    = number | name | function "(" sum ")" | "(" sum ")"
 * </pre>
 */
public final class Parser {
    /** What a name looks like. */
    public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final int LONGEST = 10_000;
    private static final int DEEPEST = 100;
    private static final Expression MINUS_ONE = new Constant(-1);

    private final String text;
    private final Map<String, Expression> names;
    private int at;
    private int depth;

    private Parser(String text, Map<String, Expression> names) {
        // Text pasted from a document has the typographer's minus and spaces.
        this.text = text.replace('−', '-').replaceAll("\\h", " ");
        this.names = names;
    }

    /** The tree of {@code text}; a failure holds the offset of the character at fault. */
    public static Expression parse(String text, Map<String, Expression> names) throws ParseException {
        if (text.length() > LONGEST) {
            throw new ParseException(
                    "the formula has " + text.length() + " characters; the limit is " + LONGEST, LONGEST);
        }
        Parser parser = new Parser(text, names);
        Expression tree = parser.sum();
        if (parser.skipSpace() < text.length()) {
            throw parser.unexpected("an operator, + - * / or ^");
        }
        return tree;
    }

    /** The words that formulas keep for themselves. */
    public static List<String> reserved() {
        return Stream.concat(Stream.of("pi"), Arrays.stream(Elementary.values()).map(Elementary::word))
                .toList();
    }

    private Expression sum() throws ParseException {
        int start = skipSpace();
        List<Expression> terms = new ArrayList<>(List.of(product()));
        while (true) {
            if (take('+')) {
                terms.add(product());
            } else if (take('-')) {
                terms.add(MINUS_ONE.times(product()));
            } else {
                return finite(Expression.sum(terms), start);
            }
        }
    }

    private Expression product() throws ParseException {
        int start = skipSpace();
        List<Expression> factors = new ArrayList<>(List.of(signed()));
        while (true) {
            if (take('*')) {
                if (text.startsWith("*", at)) {
                    throw new ParseException("a power is written with ^", at - 1);
                }
                factors.add(signed());
            } else if (take('/')) {
                int divisor = skipSpace();
                factors.add(finite(signed().pow(-1), divisor));
            } else {
                return finite(Expression.product(factors), start);
            }
        }
    }

    private Expression signed() throws ParseException {
        int start = skipSpace();
        if (++depth > DEEPEST) {
            throw new ParseException("the formula is nested more than " + DEEPEST + " deep", start);
        }
        Expression result;
        if (take('-')) {
            result = MINUS_ONE.times(signed());
        } else if (take('+')) {
            result = signed();
        } else {
            result = finite(atom(), start);
            if (take('^')) {
                Expression exponent = signed();
                result = exponent instanceof Constant fixed
                        ? result.pow(fixed.value())
                        : exponent.times(finite(result.apply(Elementary.LOG), start))
                                .apply(Elementary.EXP);
            }
        }
        depth--;
        return finite(result, start);
    }

    private Expression atom() throws ParseException {
        int start = skipSpace();
        if (take('(')) {
            return bracketed();
        }
        Optional<String> number = match(NUMBER);
        if (number.isPresent()) {
            return new Constant(Double.parseDouble(number.get()));
        }
        String name = match(NAME).orElseThrow(() -> unexpected("a number, a name or a bracket"));
        for (Elementary function : Elementary.values()) {
            if (function.word().equals(name)) {
                if (!take('(')) {
                    throw unexpected("a bracket after " + name);
                }
                return bracketed().apply(function);
            }
        }
        Expression named = names.getOrDefault(name, name.equals("pi") ? new Constant(Math.PI) : null);
        if (named == null) {
            throw new ParseException(
                    Stream.concat(names.keySet().stream().sorted(), reserved().stream())
                            .collect(Collectors.joining(", ", "unknown name " + name + "; expected one of ", "")),
                    start);
        }
        return named;
    }

    private Expression bracketed() throws ParseException {
        Expression inside = sum();
        if (!take(')')) {
            throw unexpected("an operator or a closing bracket");
        }
        return inside;
    }

    private static Expression finite(Expression part, int start) throws ParseException {
        if (part instanceof Constant constant && !Double.isFinite(constant.value())) {
            throw new ParseException("this part gives no finite number", start);
        }
        return part;
    }

    private Optional<String> match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher.group());
    }

    private boolean take(char symbol) {
        boolean found = skipSpace() < text.length() && text.charAt(at) == symbol;
        at += found ? 1 : 0;
        return found;
    }

    private int skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private ParseException unexpected(String expected) {
        String found = at < text.length() ? "found \"" + Character.toString(text.codePointAt(at)) + "\"" : "it ends";
        return new ParseException(found + "; expected " + expected, at);
    }
}
