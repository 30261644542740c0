package org.respan.model.problem;

import java.util.List;
import java.util.stream.Stream;

/** What a front end calls the things that a {@link Notice} refers to. */
public interface Vocabulary {
    /** The words of no front end: ids and keys. */
    Vocabulary PLAIN = new Vocabulary() {
    };

    default String element(ElementRef element) {
        return element.id();
    }

    default String term(Term term) {
        return term.id();
    }

    default String parameter(ParameterRef parameter) {
        return parameter.toString();
    }

    default String call(StudyCall call) {
        return call.toString();
    }

    /** The same as a list, for a program that makes the call: the study, the network, and then the arguments. */
    default List<String> arguments(StudyCall call) {
        return Stream.concat(Stream.of(call.study(), call.network().toString()),
                call.arguments().stream().map(each -> each.key() + "=" + each.value())).toList();
    }
}
