package org.respan.report.page;

import java.util.List;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.ParameterRef;
import org.respan.model.problem.StudyCall;
import org.respan.model.problem.Term;
import org.respan.model.problem.Vocabulary;

/** The words of the front end that writes a page, but with labels for ids: a page's reader types nothing. */
record PageVocabulary(Vocabulary front) implements Vocabulary {
    @Override
    public String term(Term term) {
        return term.label();
    }

    @Override
    public String element(ElementRef element) {
        return front.element(element);
    }

    @Override
    public String parameter(ParameterRef parameter) {
        return front.parameter(parameter);
    }

    @Override
    public String call(StudyCall call) {
        return front.call(call);
    }

    @Override
    public List<String> arguments(StudyCall call) {
        return front.arguments(call);
    }
}
