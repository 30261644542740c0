package org.respan.core.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.respan.core.algorithm.Option;
import org.respan.core.algorithm.Options;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Problem;
import org.respan.model.problem.Suggestions;
import org.respan.model.problem.Term;

/** An algorithm with its options and its time limit: all that a study needs to run it. Immutable. */
public final class Setup {
    /** The time that an algorithm has for one failure, unless the user says otherwise. */
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

    private final InstalledAlgorithm algorithm;
    private final Options options;
    private final Duration timeLimit;

    private Setup(InstalledAlgorithm algorithm, Options options, Duration timeLimit) {
        this.algorithm = algorithm;
        this.options = options;
        this.timeLimit = timeLimit;
    }

    /**
     * One algorithm with what the user set.
     *
     * @throws InputException if an option is unknown or out of range
     */
    public static Setup of(InstalledAlgorithm algorithm, Map<String, String> settings) {
        return of(List.of(algorithm), settings).get(0);
    }

    /**
     * Several algorithms. A setting goes to each that has the option.
     *
     * @throws InputException if none has an option, or a value is out of range
     */
    public static List<Setup> of(List<InstalledAlgorithm> algorithms, Map<String, String> settings) {
        Set<String> known = new LinkedHashSet<>();
        Set<Problem> problems = new LinkedHashSet<>();
        List<Setup> setups = new ArrayList<>();
        for (InstalledAlgorithm algorithm : algorithms) {
            List<String> names = algorithm.options().stream().map(Option::name).toList();
            known.addAll(names);
            Map<String, String> own = new HashMap<>(settings);
            own.keySet().retainAll(names);
            try {
                setups.add(new Setup(algorithm, Options.of(algorithm.options(), own), DEFAULT_TIME_LIMIT));
            } catch (InputException e) {
                problems.addAll(e.problems());
            }
        }
        // The options of an algorithm that did not load are unknown, and its result will say so.
        if (algorithms.stream().allMatch(InstalledAlgorithm::isUsable)) {
            settings.keySet().stream().filter(name -> !known.contains(name)).sorted().forEach(name -> problems.add(
                    new Problem("", "No chosen algorithm has the option '" + name + "'."
                            + Suggestions.hint(name, known), null)));
        }
        if (!problems.isEmpty()) {
            throw new InputException(List.copyOf(problems));
        }
        return List.copyOf(setups);
    }

    /** The same with another limit for each failure, of more than nothing and at most a year. */
    public Setup withTimeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero() || limit.toDays() > 365) {
            throw new InputException("A time limit must be more than 0 seconds and at most a year.");
        }
        return new Setup(algorithm, options, limit);
    }

    public InstalledAlgorithm algorithm() {
        return algorithm;
    }

    /** The algorithm, for a sentence. */
    public Term term() {
        return new Term(algorithm.id(), algorithm.label());
    }

    public Options options() {
        return options;
    }

    public Duration timeLimit() {
        return timeLimit;
    }
}
