package org.respan.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;
import org.respan.model.problem.Term;
import org.respan.study.internal.ValueSyntax;

/**
 * Something that a user can set in a study, declared once as a constant. The flag, the form's field, the help and the
 * command that repeats a run all come from it. Immutable: each method that describes it further gives a copy.
 *
 * <pre>{@code
 * static final Parameter<Long> TOP = Parameter.integer("top", "Rows", 1, 1000)
 *         .help("How many nodes to list.").byDefault("10");
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {

    /** The kind of its value, which decides its field in a form. A later release may add to these. */
    public enum Type {
        FLAG, INTEGER, NUMBER, SHARE, CHOICE, TEXT,
        /** The name of something that fails. */
        OUTAGE,
        /** A network to read. */
        NETWORK,
        /** Any other file to read. */
        FILE,
        /** Where to write a network. */
        NETWORK_OUTPUT
    }

    private final String key;
    private final String label;
    private final ValueSyntax<T> syntax;
    private Notice help = Notice.of();
    private String unit = "";
    private String refersTo = "";
    private Map<String, String> choiceLabels = Map.of();
    private String defaultText = "";
    private String placeholder;
    private boolean repeated;
    private boolean list;
    private boolean required;
    private boolean positional;
    private boolean advanced;

    private Parameter(String key, String label, ValueSyntax<T> syntax) {
        if (!key.matches("[a-z][a-z0-9-]*")) {
            throw new IllegalArgumentException("The key '" + key + "' is not in lower-case-with-hyphens.");
        }
        this.key = key;
        this.label = label;
        this.syntax = syntax;
        placeholder = syntax.placeholder();
    }

    /** On or off, and off unless it is given. */
    public static Parameter<Boolean> flag(String key, String label) {
        return new Parameter<>(key, label, ValueSyntax.flag()).byDefault("false");
    }

    /** A whole number from {@code least} to {@code most}, both included. */
    public static Parameter<Long> integer(String key, String label, long least, long most) {
        return new Parameter<>(key, label, ValueSyntax.integer(least, most));
    }

    /** A finite number from {@code least} to {@code most}, both included. {@code most} may be infinity. */
    public static Parameter<Double> number(String key, String label, double least, double most) {
        return new Parameter<>(key, label, ValueSyntax.number(least, most));
    }

    /** A finite number above 0. */
    public static Parameter<Double> positive(String key, String label) {
        return new Parameter<>(key, label, ValueSyntax.positive());
    }

    /** From 0 to 1. Users write that, or a percentage. */
    public static Parameter<Double> share(String key, String label) {
        return new Parameter<>(key, label, ValueSyntax.share());
    }

    /** One of an enum's constants. Users write {@code LINK_PAIRS} as {@code link-pairs}. */
    public static <E extends Enum<E>> Parameter<E> choice(String key, String label, Class<E> constants) {
        return new Parameter<>(key, label, ValueSyntax.choice(constants));
    }

    /** One of some words that depend on what is installed. */
    public static Parameter<String> choice(String key, String label, Supplier<List<String>> words) {
        return new Parameter<>(key, label, ValueSyntax.choice(words));
    }

    /** Any text, which the study reads itself. */
    public static Parameter<String> text(String key, String label) {
        return new Parameter<>(key, label, ValueSyntax.text(Type.TEXT, "TEXT"));
    }

    /** Any number of things that fail. {@link StudyInput#failure} finds them in the network. */
    public static Parameter<String> outages(String key, String label) {
        return new Parameter<>(key, label, ValueSyntax.text(Type.OUTAGE, "WHAT")).repeated();
    }

    /** A further network, which {@link StudyContext#input(Parameter)} reads. */
    public static Parameter<Path> network(String key, String label) {
        return new Parameter<>(key, label, ValueSyntax.path(Type.NETWORK, "NETWORK"));
    }

    /** A file to read. No output may replace it. */
    public static Parameter<Path> file(String key, String label) {
        return new Parameter<>(key, label, ValueSyntax.path(Type.FILE, "FILE"));
    }

    /** Where {@link StudyContext#write} puts a network. */
    public static Parameter<Path> networkOutput(String key, String label) {
        return new Parameter<>(key, label, ValueSyntax.path(Type.NETWORK_OUTPUT, "FILE"));
    }

    /** With a sentence or two on what it does, in parts as for {@link Notice#of}. The default is added to them. */
    public Parameter<T> help(Object... parts) {
        return copy(each -> each.help = Notice.of(parts));
    }

    /** With the value that it has unless it is given, as a user would write it. */
    public Parameter<T> byDefault(String text) {
        return copy(each -> each.defaultText = text);
    }

    /** With a unit, such as "km". */
    public Parameter<T> in(String newUnit) {
        return copy(each -> each.unit = newUnit);
    }

    /** One whose values are the ids of elements of a kind, so that a form can offer them or take the selection. */
    public Parameter<T> referringTo(String kind) {
        return copy(each -> each.refersTo = kind);
    }

    /** With the word that stands for its value in a command's help, such as "HOURS". */
    public Parameter<T> shownAs(String word) {
        return copy(each -> each.placeholder = word);
    }

    /** With what a form calls some words of a choice, where {@link #labelOf} would spell them wrong. */
    public Parameter<T> labelling(Map<String, String> labelsByWord) {
        return copy(each -> each.choiceLabels = Map.copyOf(labelsByWord));
    }

    /** One that may be given several times. */
    public Parameter<T> repeated() {
        return copy(each -> each.repeated = true);
    }

    /** One that takes several values, also with commas between them. */
    public Parameter<T> list() {
        return repeated().copy(each -> each.list = true);
    }

    /** One without which the study does not run. */
    public Parameter<T> required() {
        return copy(each -> each.required = true);
    }

    /** One that is required, and that a command takes by its place and not by a flag. */
    public Parameter<T> positional() {
        return required().copy(each -> each.positional = true);
    }

    /** One that few users set, so that a form shows it only on request. */
    public Parameter<T> advanced() {
        return copy(each -> each.advanced = true);
    }

    private Parameter<T> copy(Consumer<Parameter<T>> change) {
        Parameter<T> copy = new Parameter<>(key, label, syntax);
        copy.help = help;
        copy.unit = unit;
        copy.refersTo = refersTo;
        copy.choiceLabels = choiceLabels;
        copy.defaultText = defaultText;
        copy.placeholder = placeholder;
        copy.repeated = repeated;
        copy.list = list;
        copy.required = required;
        copy.positional = positional;
        copy.advanced = advanced;
        change.accept(copy);
        return copy;
    }

    /** Its flag without the dashes. Parameters with one key are the same parameter. */
    public String key() {
        return key;
    }

    /** Its name in a form. */
    public String label() {
        return label;
    }

    public Type type() {
        return syntax.type();
    }

    public Notice help() {
        return help;
    }

    /** Empty if it has none. */
    public String unit() {
        return unit;
    }

    /** The {@link org.respan.model.problem.ElementRef#kind kind} of element that it names; empty if it names none. */
    public String refersTo() {
        return refersTo;
    }

    /** The values allowed, for people, such as "a whole number from 1 to 50"; empty if any text is. */
    public String range() {
        if (type() != Type.CHOICE) {
            return syntax.range();
        }
        return choices().size() == 2 ? String.join(" or ", choices()) : "one of " + String.join(", ", choices());
    }

    /** The words of a choice; empty for any other type. */
    public List<String> choices() {
        return syntax.choices().get();
    }

    /** What a form calls a word of a choice: "Link pairs" for {@code link-pairs}, unless it has a label of its own. */
    public String labelOf(String word) {
        return choiceLabels.getOrDefault(word, Words.capitalised(word.replace('-', ' ')));
    }

    /** One of its choices with its label, for a sentence or a cell. */
    public Term term(String word) {
        return new Term(word, labelOf(word));
    }

    /** As a user would write it. */
    public Optional<String> defaultText() {
        return Optional.of(defaultText).filter(text -> !text.isEmpty());
    }

    public String placeholder() {
        return placeholder;
    }

    public boolean isRepeated() {
        return repeated;
    }

    public boolean isList() {
        return list;
    }

    public boolean isRequired() {
        return required;
    }

    public boolean isPositional() {
        return positional;
    }

    public boolean isAdvanced() {
        return advanced;
    }

    /** What stands for it in a {@link Notice}. */
    public ParameterRef ref() {
        return ParameterRef.of(key);
    }

    /**
     * Reads one value as a user wrote it.
     *
     * @throws InputException with the range, if the value is outside it
     */
    public T parse(String text) {
        return syntax.reader().apply(text).orElseThrow(() -> new InputException(
                Notice.of(ref(), " is '", text, "'; expected ", range(), ".", syntax.hint(text))));
    }
}
