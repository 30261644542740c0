package org.respan.sirius.design.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.respan.core.internal.diagram.BearerNotation;
import org.respan.core.run.Algorithms;
import org.respan.core.run.InstalledAlgorithm;
import org.respan.core.scenario.ScenarioRun;
import org.respan.model.Outage;
import org.respan.model.Scenario;
import org.respan.model.edit.Labels;
import org.respan.model.internal.text.Words;

/** The box on each diagram that says which scenario it shows, how that came out, and what not to trust. */
public final class CaptionServices {
    private static final String DISPLACED = "displaced";
    private static final int MOST_PROBLEMS = 3;
    private static final int MOST_OUTAGES = 6;
    /** Sirius makes a box as wide as its longest line. */
    private static final Pattern LINE = Pattern.compile("(.{1,48})(?: +|$)", Pattern.MULTILINE);

    public String captionTitle(EObject root) {
        Picture picture = Picture.of(root);
        return Labels.text(picture.facts.network) + picture.scenario.map(each -> ": " + Labels.text(each)).orElse("");
    }

    public boolean hasWarnings(EObject root) {
        return !warnings(root).isEmpty();
    }

    /** A tool's refusal, the state of the result, and the first problems of the network. */
    public String warnings(EObject root) {
        Picture picture = Picture.of(root);
        List<String> lines = new ArrayList<>(List.of(picture.facts.refusal, resultWarning(picture)));
        List<String> problems = picture.facts.problems(picture.facts.network);
        problems.stream().limit(MOST_PROBLEMS).forEach(lines::add);
        if (problems.size() > MOST_PROBLEMS) {
            lines.add("And " + Words.count(problems.size() - MOST_PROBLEMS, "more problem") + ".");
        }
        return wrap(lines.stream());
    }

    static String resultWarning(Picture picture) {
        if (picture.stale) {
            return "Stale result: the network or the scenario has changed. Run the algorithm again.";
        }
        return picture.scenario.isPresent() && picture.result.isEmpty() ? "No result yet. Run the algorithm." : "";
    }

    /** What is down and, if there is a result, its figures. */
    public String outcome(EObject root) {
        Picture picture = Picture.of(root);
        if (picture.scenario.isEmpty()) {
            return "The network has no scenario.";
        }
        List<String> lines = new ArrayList<>(List.of(down(picture), "Algorithm: " + algorithm(picture.scenario.get())));
        picture.result.ifPresent(result -> {
            result.getDetails().stream().filter(detail -> !DISPLACED.equals(detail.getKey()))
                    .forEach(detail -> lines.add(Words.capitalised(detail.getKey().replace('_', ' ')) + ": "
                    + Objects.requireNonNullElse(detail.getValue(), "none")));
            if (result.getTerminating() > 0) {
                lines.add("Ending at a failed node: " + Words.count(result.getTerminating(), "channel"));
            }
            if (result.getInterrupted() > 0) {
                boolean whole = result.getTerminating() == 0 && ScenarioRun.unroutedChannels(result) == 0
                        && ScenarioRun.unprotectedChannels(result) == 0;
                lines.add((whole ? "Restored: " : "Of the other channels that are hit, restored: ")
                        + BearerNotation.share(result.getRestored(), result.getInterrupted()));
            }
            result.getDetails().stream().filter(detail -> DISPLACED.equals(detail.getKey()))
                    .forEach(detail -> lines.add("Not hit, but displaced: " + detail.getValue()));
        });
        lines.addAll(picture.facts.network.getAssumptions());
        return wrap(lines.stream());
    }

    /** An algorithm that is not installed has only its id. */
    private static String algorithm(Scenario scenario) {
        String id = Objects.requireNonNullElse(scenario.getAlgorithm(), Algorithms.DEFAULT);
        return Algorithms.installed().all().stream().filter(each -> each.id().equals(id))
                .map(InstalledAlgorithm::label).findFirst().orElse(id);
    }

    private static String down(Picture picture) {
        List<Outage> outages = picture.outages();
        return "Down: " + (outages.isEmpty() ? "nothing"
                : Words.first(MOST_OUTAGES, ", ", outages.stream().map(Labels::text).toList()));
    }

    static String wrap(Stream<String> sentences) {
        return LINE.matcher(sentences.filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining("\n")))
                .replaceAll("$1\n").replace("\n\n", "\n").strip();
    }
}
