package org.respan.model.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finding, warning, assumption or refusal as data: its kind, the elements that it is about, and perhaps a remedy. A
 * front end makes the sentence in its own {@link Vocabulary}, so nothing has to parse one. Immutable.
 *
 * <pre>{@code
 * Notice.of("Link ", ElementRef.link(id), " has no room.").as(Kind.CAUSE)
 *         .withRemedy("Add some with ", ParameterRef.of("spare"), ".")
 * }</pre>
 */
public final class Notice {
    /** Says nothing, as the reason of a run that went well. */
    public static final Notice NONE = of();

    /** What a notice tells of. A later release may add to these. */
    public enum Kind {
        /** Anything that has no kind below. */
        GENERAL,
        /** Whether a required level is met. */
        REQUIREMENT,
        /** Traffic that is not carried even before any failure. */
        UNROUTED,
        /** The answer to the study's own question. */
        VERDICT,
        /** Why traffic stays down. */
        CAUSE,
        /** What a restoration or a plan takes: spare, time, messages or money. */
        COST,
        /** That the work was stopped or failed, so its figures cover only a part. */
        PARTIAL,
        /** How the network was read, or that its demands or capacities are made up. */
        INPUT,
        /** That demands with 1+1 protection have no backup. Like unrouted traffic, it precedes the verdict. */
        NO_BACKUP,
        /** That traffic or capacity was rounded to whole channels as it was read. */
        ROUNDING
    }

    private final Kind kind;
    /** Each is a String, a reference, a Term or a StudyCall. No two Strings are neighbours, so equal text is equal. */
    private final List<Object> parts;
    private final List<Object> remedy;

    private Notice(Kind kind, List<Object> parts, List<Object> remedy) {
        this.kind = kind;
        this.parts = parts;
        this.remedy = remedy;
    }

    /**
     * Joins parts into one or more sentences. A part is an {@link ElementRef}, a {@link ParameterRef}, a {@link Term},
             a
     * {@link StudyCall}, another notice with its remedy, or anything else for its text.
     */
    public static Notice of(Object... parts) {
        return new Notice(Kind.GENERAL, flattened(List.of(parts)), List.of());
    }

    /** A notice for each sentence. */
    public static List<Notice> each(List<String> sentences) {
        return sentences.stream().map(Notice::of).toList();
    }

    /** The sentences of some notices. */
    public static List<String> texts(List<Notice> notices, Vocabulary vocabulary) {
        return notices.stream().map(notice -> notice.text(vocabulary)).toList();
    }

    private static List<Object> flattened(List<Object> parts) {
        List<Object> flat = new ArrayList<>();
        append(parts, flat);
        return Collections.unmodifiableList(flat);
    }

    /** A plain loop, since an algorithm may make a notice for each of a million failures. */
    private static void append(List<Object> parts, List<Object> flat) {
        for (Object part : parts) {
            int last = flat.size() - 1;
            if (part instanceof Notice notice) {
                append(notice.whole(), flat);
            } else if (part instanceof ElementRef || part instanceof ParameterRef || part instanceof StudyCall
                    || part instanceof Term) {
                flat.add(part);
            } else if (last >= 0 && flat.get(last) instanceof String text) {
                flat.set(last, text + part);
            } else if (!part.toString().isEmpty()) {
                flat.add(part.toString());
            }
        }
    }

    /** The same, of another kind. */
    public Notice as(Kind newKind) {
        return new Notice(newKind, parts, remedy);
    }

    /** The same, followed by a sentence on what the user can do. The parts are as for {@link #of}. */
    public Notice withRemedy(Object... remedyParts) {
        return new Notice(kind, parts, flattened(List.of(remedyParts)));
    }

    /** The same kind and remedy, with something before its words, such as a file's name. */
    public Notice prefixed(Object... earlierParts) {
        return new Notice(kind, of(of(earlierParts), withRemedy()).parts, remedy);
    }

    public Kind kind() {
        return kind;
    }

    /** Its text and references in order, without the remedy. {@link #of} makes the same words from them. */
    public List<Object> parts() {
        return parts;
    }

    /** What it is about, each once. */
    public List<ElementRef> elements() {
        return parts.stream().filter(ElementRef.class::isInstance).map(ElementRef.class::cast).distinct().toList();
    }

    public Optional<Notice> remedy() {
        return remedy.isEmpty() ? Optional.empty() : Optional.of(new Notice(kind, remedy, List.of()));
    }

    public boolean isEmpty() {
        return parts.isEmpty() && remedy.isEmpty();
    }

    /** The sentences, with the remedy. An element that comes again is called by its id alone. */
    public String text(Vocabulary vocabulary) {
        if (parts.size() == 1 && remedy.isEmpty() && parts.get(0) instanceof String plain) {
            return plain;
        }
        StringBuilder text = new StringBuilder();
        Set<ElementRef> named = new HashSet<>();
        for (Object part : whole()) {
            if (part instanceof ElementRef element) {
                text.append(named.add(element) ? vocabulary.element(element) : element.id());
            } else if (part instanceof ParameterRef parameter) {
                boolean opensSentence = text.isEmpty() || text.toString().endsWith(". ");
                String words = vocabulary.parameter(parameter);
                text.append(opensSentence && !words.isEmpty()
                        ? Character.toUpperCase(words.charAt(0)) + words.substring(1) : words);
            } else if (part instanceof Term term) {
                text.append(vocabulary.term(term));
            } else if (part instanceof StudyCall call) {
                text.append(vocabulary.call(call));
            } else {
                text.append(part);
            }
        }
        return text.toString();
    }

    private List<Object> whole() {
        return remedy.isEmpty() ? parts
                : Stream.of(parts, List.<Object>of(parts.isEmpty() ? "" : " "), remedy).flatMap(List::stream).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || other instanceof Notice that && kind == that.kind && parts.equals(that.parts)
                && remedy.equals(that.remedy);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.ordinal(), parts, remedy);
    }

    /** In the {@link Vocabulary#PLAIN} words. */
    @Override
    public String toString() {
        return text(Vocabulary.PLAIN);
    }
}
