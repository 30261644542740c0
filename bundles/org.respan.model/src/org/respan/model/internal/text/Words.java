package org.respan.model.internal.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.respan.model.BearerType;
import org.respan.model.Element;
import org.respan.model.OdPair;
import org.respan.model.RespanPackage;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;

/** Names elements, and spells numbers, constants and lists for people. */
public final class Words {
    /** The remedy wherever there are too many channels. */
    public static final Notice LARGER_CHANNELS =
            Notice.of("Count in larger channels with ", ParameterRef.of("unit"), ".");

    private static final int LONGEST_QUOTE = 80;
    private static final int MOST_NAMED = 4;

    private Words() {
    }

    /** The user's word for the class of an element, such as "demand". */
    public static String kind(EObject element) {
        return kind(element.eClass());
    }

    /** The user's word for a class. */
    public static String kind(EClass type) {
        return switch (type.getClassifierID()) {
            case RespanPackage.TRANSMISSION_SYSTEM -> "system";
            case RespanPackage.TRAFFIC_TYPE -> "demand";
            case RespanPackage.FAILURE_GROUP -> "group";
            case RespanPackage.OD_PAIR -> "OD pair";
            default -> type.getName().toLowerCase(Locale.ROOT);
        };
    }

    /** Names an element, or the nearest container that has a name, as in "link 'A-B'". */
    public static String name(EObject object) {
        if (object instanceof Element element) {
            return element.getId() == null ? "a " + kind(element) : kind(element) + " " + id(element);
        }
        if (object instanceof OdPair pair) {
            return "the OD pair from " + id(pair.getFrom()) + " to " + id(pair.getTo());
        }
        if (object instanceof BearerType) {
            return "the bearer order";
        }
        return object.eContainer() == null ? "the " + kind(object) : name(object.eContainer());
    }

    /** The id in quotes, or a question mark. */
    public static String id(@Nullable Element element) {
        return element == null || element.getId() == null ? "?" : quoted(element.getId());
    }

    /** A user's text in quotes, on one line and not too long for a message. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** The text with a capital, to begin a sentence. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A constant as users write it, in files and on the command line: {@code LINK_PAIRS} is "link-pairs". */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Such as "A, B and C". */
    public static String all(List<String> names) {
        return noticeOfAll(names).toString();
    }

    /** Up to four names as {@link #all} gives them, and a longer list as "A, B, C and 2 more". */
    public static String some(List<String> names) {
        return noticeOfSome(names).toString();
    }

    /** The first names with a separator between them, and a count of the rest: "A, B and 1 more", "A; and 2 more". */
    public static String first(int most, String separator, List<String> names) {
        return noticeOfFirst(most, separator, names).toString();
    }

    /** Such as "and 1,200 more", to end a list that is cut short. */
    public static String andMore(long rest) {
        return "and " + count(rest) + " more";
    }

    /** As {@link #all}, for items that are references, notices or text. */
    public static Notice noticeOfAll(List<? extends Object> items) {
        int last = items.size() - 1;
        return last < 1 ? joined("", items) : Notice.of(joined(", ", items.subList(0, last)), " and ",
                joined("", items.subList(last, last + 1)));
    }

    /** As {@link #some}, for items that are references, notices or text. */
    public static Notice noticeOfSome(List<? extends Object> items) {
        return items.size() > MOST_NAMED ? noticeOfFirst(MOST_NAMED - 1, ", ", items) : noticeOfAll(items);
    }

    /** As {@link #first}, for items that are references, notices or text. */
    public static Notice noticeOfFirst(int most, String separator, List<? extends Object> items) {
        return items.size() <= most ? joined(separator, items) : Notice.of(joined(separator, items.subList(0, most)),
                separator.equals(", ") ? " " : separator, andMore(items.size() - most));
    }

    /** Like {@link String#join}, but the references among the items stay references. */
    public static Notice joined(String separator, List<? extends Object> items) {
        List<Object> parts = new ArrayList<>();
        for (Object item : items) {
            parts.add(parts.isEmpty() ? "" : separator);
            parts.add(item);
        }
        return Notice.of(parts.toArray());
    }

    /** A whole number with its thousands apart. */
    public static String count(long count) {
        // A picture may have thousands of small counts, and formatting is slow.
        return count > -1000 && count < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
    }

    /** A count of things, as in "1 link" and "2 links". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A short spelling that reads back as the same number: 100 rather than 100.0. */
    public static String number(Number number) {
        if (!(number instanceof Double value) || !Double.isFinite(value)) {
            return number.toString();
        }
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(exact.scale()) > 20 ? value.toString() : exact.toPlainString();
    }
}
