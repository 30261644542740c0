package org.respan.report;

import java.util.Optional;
import org.respan.core.run.Setup;
import org.respan.model.problem.Term;
import org.respan.presentation.internal.AlgorithmLabels;

/**
 * One algorithm with its options, and what it gave.
 *
 * @param <R> a restoration's result or a sweep's
 * @param setup the algorithm and its options
 * @param varied the option whose value tells this run from others of the same algorithm; empty if there is none
 * @param result what it gave
 */
public record Run<R>(Setup setup, Optional<String> varied, R result) {

    /** The only run of its algorithm. */
    public static <R> Run<R> of(Setup setup, R result) {
        return new Run<>(setup, Optional.empty(), result);
    }

    /** The algorithm's id. */
    public String algorithm() {
        return setup.algorithm().id();
    }

    /** The varied option's value, as a user would write it. */
    public Optional<String> value() {
        return varied.map(setup.options().texts()::get);
    }

    /** The algorithm's id, with the varied option and its value if there is one. */
    public String name() {
        return algorithm() + varied.map(option -> " (" + option + "=" + value().orElse("") + ")").orElse("");
    }

    /** Its {@link #name} with its label, for a sentence. */
    public Term term() {
        return new Term(name(), setup.algorithm().label() + varied
                .map(option -> " (" + AlgorithmLabels.option(option) + ": " + value().orElse("") + ")").orElse(""));
    }
}
