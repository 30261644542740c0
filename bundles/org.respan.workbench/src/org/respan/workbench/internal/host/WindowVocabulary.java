package org.respan.workbench.internal.host;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.respan.core.graph.Graph;
import org.respan.core.network.Snapshot;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.ParameterRef;
import org.respan.model.problem.StudyCall;
import org.respan.model.problem.Term;
import org.respan.model.problem.Vocabulary;
import org.respan.presentation.internal.AlgorithmLabels;
import org.respan.study.CommonParameters;
import org.respan.study.InstalledStudy;
import org.respan.study.Studies;
import org.respan.study.internal.ReadingParameters;

/**
 * The window's words: a parameter is called by the control that sets it, and a link by its ends as well as its id.
 *
 * @param network has the links' ends
 * @param fields what to call the fields of the form in which the sentence is shown, by the keys of their parameters
 */
public record WindowVocabulary(Optional<Snapshot> network, Map<String, String> fields) implements Vocabulary {
    /** For a sentence outside any form, about no open network. */
    public static final WindowVocabulary MENUS = new WindowVocabulary(Optional.empty(), Map.of());

    /** The same words inside a form. */
    public WindowVocabulary withFields(Map<String, String> controls) {
        return new WindowVocabulary(network, controls);
    }

    /** Such as {@code L4 (Koeln–Duesseldorf)}, unless the id says as much. */
    @Override
    public String element(ElementRef element) {
        return element.id() + network.filter(any -> element.kind().equals(ElementRef.LINK))
                .map(known -> ends(known, element.id())).orElse("");
    }

    @Override
    public String term(Term term) {
        return term.label();
    }

    /** One of the names of a failure, which says no kind. It is a link's if nothing else has it. */
    public String failed(String name) {
        boolean other = network.filter(known -> known.nodes().indexOf(name) >= 0 || known.groups().indexOf(name) >= 0)
                .isPresent();
        return other ? name : element(ElementRef.link(name));
    }

    private static String ends(Snapshot network, String id) {
        int link = network.links().indexOf(id);
        if (link < 0) {
            return "";
        }
        String from = network.nodes().id(network.graph().tail(Graph.forward(link)));
        String to = network.nodes().id(network.graph().head(Graph.forward(link)));
        return id.contains(from) && id.contains(to) && id.length() > from.length() + to.length() ? ""
                : " (" + from + "–" + to + ")";
    }

    @Override
    public String parameter(ParameterRef parameter) {
        String value = parameter.value().isEmpty() ? "" : " set to " + parameter.value();
        if (parameter.isAlgorithmOption()) {
            return fields.getOrDefault(CommonParameters.SET.key(), "Options") + " > "
                    + AlgorithmLabels.option(parameter.key()) + value;
        } else if (!parameter.study().isEmpty()) {
            return menuEntry(parameter.study()) + " with " + labelIn(parameter.study(), parameter.key()) + value;
        } else if (fields.containsKey(parameter.key())) {
            return fields.get(parameter.key()) + value;
        }
        return control(parameter.key()) + value;
    }

    @Override
    public String call(StudyCall call) {
        return menuEntry(call.study()) + " on " + call.network() + call.arguments().stream()
                .map(each -> ", " + (each.isAlgorithmOption() ? parameter(each)
                        : (labelIn(call.study(), each.key()) + " " + each.value()).strip()))
                .collect(Collectors.joining());
    }

    /** The controls that belong to no study's form. */
    private static String control(String key) {
        if (key.equals(ReadingParameters.SPARE.key()) || key.equals(ReadingParameters.DEMANDS.key())) {
            return "Edit > Fill In";
        } else if (key.equals(CommonParameters.TIME_LIMIT.key())) {
            return "Options > Time limit";
        }
        return ReadingParameters.ALL.stream().filter(each -> each.key().equals(key)).findFirst()
                .map(each -> "File > Reading Options > " + each.label()).orElseGet(() -> quoted(key));
    }

    private static String menuEntry(String study) {
        return "Studies > " + Studies.installed().find(study).map(InstalledStudy::name).orElse(study);
    }

    private static String labelIn(String study, String key) {
        return quoted(Studies.installed().find(study).stream().flatMap(found -> found.parameters().stream())
                .filter(each -> each.key().equals(key)).map(each -> each.label()).findFirst().orElse(key));
    }

    private static String quoted(String label) {
        return '"' + label + '"';
    }
}
