package org.respan.presentation.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.respan.core.run.Algorithms;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Term;
import org.respan.report.table.Column;
import org.respan.report.table.Table;

/** What people see of the installed algorithms and their options, in place of ids. */
public final class AlgorithmLabels {
    /** An id, and perhaps a varied option with its value, as in the name of a run. */
    private static final Pattern RUN = Pattern.compile("(\\S+)(?: \\((\\w+)=(.*)\\))?(.*)");

    private final Map<String, String> labels = new LinkedHashMap<>();

    /** Reads the registry, and loads no algorithm. */
    public AlgorithmLabels() {
        // Respan's own come first, so that installing a plug-in changes none of their places.
        Algorithms.installed().all().stream()
                .sorted(Comparator.comparing(each -> !each.bundle().startsWith("org.respan.algorithm.")))
                .forEach(each -> labels.put(each.id(), each.label()));
    }

    /** The label for an id, or for the name of a run such as {@code shn (hop_limit=2)}. Other text stays as it is. */
    public String of(String run) {
        Matcher parts = RUN.matcher(run);
        if (!parts.matches() || !labels.containsKey(parts.group(1))) {
            return run;
        }
        return labels.get(parts.group(1))
                + (parts.group(2) == null ? "" : " (" + option(parts.group(2)) + ": " + parts.group(3) + ")")
                + parts.group(4);
    }

    /** A cell's label, if it holds a term or names a run of an algorithm. */
    public Optional<String> ofCell(Table table, int row, int index) {
        Column column = table.columns().get(index);
        return (column.refersTo().equals(Column.ALGORITHM) || column.key().equals(Column.ALGORITHM))
                && table.cell(row, index) instanceof String run ? Optional.of(of(run))
                : table.term(row, index).map(Term::label);
    }

    /** An algorithm, for a sentence. One that is not installed has its id for a label. */
    public static Term term(String id) {
        return new Term(id, new AlgorithmLabels().of(id));
    }

    /** An option, for a sentence or a heading. */
    public static Term optionTerm(String name) {
        return new Term(name, option(name));
    }

    /** A number of its own for each algorithm, from 0, which picks its colour; -1 for an unknown id. */
    public int place(String id) {
        return List.copyOf(labels.keySet()).indexOf(id);
    }

    /** An option's name as words, without the unit that it ends in. */
    public static String option(String name) {
        return Words.capitalised(name.replaceFirst("_(km_s|ms|s|km|kbps|bytes)$", "").replace('_', ' '));
    }
}
