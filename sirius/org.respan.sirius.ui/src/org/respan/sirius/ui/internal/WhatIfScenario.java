package org.respan.sirius.ui.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.respan.core.scenario.ScenarioRun;
import org.respan.model.KeptResult;
import org.respan.model.Scenario;
import org.respan.model.edit.Labels;
import org.respan.model.problem.InputException;
import org.respan.model.validation.Validation;
import org.respan.sirius.design.internal.Focus;
import org.respan.workbench.Background;
import org.respan.workbench.internal.session.WhatIf;

/**
 * Keeps the scenario of the diagrams and the workbench's what-if the same. A what-if that is no saved scenario is the
 * mirror's extra one, whose result is kept up to date here. That of a saved one changes only when the user runs it.
 */
final class WhatIfScenario {
    /** How long the diagrams wait for a new what-if's result, so as to be drawn once and not twice. */
    private static final int MILLIS_FOR_RESULT = 1000;

    private final WhatIf whatIf;
    private final Mirror mirror;
    private final Focus focus;
    private final Background background;
    private final Shell life;

    /** The question as both sides last had it. */
    private List<Object> agreed = List.of();
    /** The question of the last run. */
    private List<?> started = List.of();

    WhatIfScenario(WhatIf whatIf, Mirror mirror, Shell life) {
        this.whatIf = whatIf;
        this.mirror = mirror;
        this.life = life;
        focus = Focus.of(mirror.copy);
        background = new Background(life);
        toDiagrams().forEach(Runnable::run);
    }

    /** The scenario that the diagrams show. */
    Scenario shown() {
        return focus.scenario().orElse(mirror.extra);
    }

    /** The changes that the copy needs to show the what-if; none if it does. */
    List<Runnable> toDiagrams() {
        Scenario asked = asked();
        Scenario wanted = whatIf.origin().map(mirror::twin).orElse(mirror.extra);
        String id = freeId();
        if (wanted == shown() && id.equals(mirror.extra.getId())
                && (wanted != mirror.extra || question(asked).equals(question(wanted)))) {
            return List.of();
        }
        return List.of(() -> {
            mirror.extra.setId(id);
            mirror.extra.setAlgorithm(asked.getAlgorithm());
            ECollections.setEList(mirror.extra.getDown(), List.copyOf(asked.getDown()));
            ECollections.setEList(mirror.extra.getOptions(), List.copyOf(asked.getOptions()));
            focus.show(wanted);
            agreed = state();
        });
    }

    /** The what-if, on the elements of the copy. */
    private Scenario asked() {
        Scenario asked = whatIf.toScenario();
        mirrorElements(asked);
        return asked;
    }

    private String freeId() {
        Set<String> taken = mirror.original.getScenarios().stream().map(Scenario::getId).collect(Collectors.toSet());
        return Stream.iterate("what-if", id -> id + "'").filter(id -> !taken.contains(id)).findFirst().orElseThrow();
    }

    /** Gives the what-if a scenario that was chosen or changed in a diagram, and says whether there was one. */
    boolean toWorkbench() {
        if (agreed.equals(state())) {
            return false;
        }
        agreed = state();
        Scenario wanted = shown() == mirror.extra ? extraInWorkbench() : mirror.twin(shown());
        // After a deletion the what-if has followed by itself, and remembers what an undo must fail again.
        if (!whatIf.origin().equals(Optional.of(wanted).filter(any -> shown() != mirror.extra))
                || !question(wanted).equals(question(whatIf.toScenario()))) {
            whatIf.load(wanted);
        }
        return true;
    }

    private Scenario extraInWorkbench() {
        Scenario scenario = EcoreUtil.copy(mirror.extra);
        scenario.getDown().removeIf(outage -> outage.getElement() == null && outage.getArea() == null);
        mirrorElements(scenario);
        return scenario;
    }

    private void mirrorElements(Scenario scenario) {
        scenario.getDown().stream().filter(outage -> outage.getArea() == null)
                .forEach(outage -> outage.setElement(mirror.twin(outage.getElement())));
    }

    private List<Object> state() {
        return List.of(shown(), question(shown()));
    }

    private static List<?> question(Scenario scenario) {
        return Arrays.asList(scenario.getAlgorithm(), scenario.getOptions().stream().map(Labels::text).toList(),
                scenario.getDown().stream().map(outage -> Arrays.asList(outage.getElement(), outage.getDirection(),
                        outage.getChannels(), outage.getArea() == null ? "" : Labels.text(outage))).toList());
    }

    /** Whether the what-if is being run, and will come to the diagrams with its result. */
    boolean isRunning() {
        return background.isRunning() && isStarted();
    }

    private boolean isStarted() {
        return whatIf.origin().isEmpty() && started.equals(question(asked()));
    }

    /**
     * Starts the algorithm of a what-if that is no saved scenario, unless the diagrams have it and its result. They get
     * both at once, or the question first if the result is slow. If there is none, they go on saying so, and their Run
     * tool tells why.
     *
     * @param change makes a change to the copy, and is told whether that brings a result
     * @return whether it has started
     */
    boolean run(BiConsumer<Runnable, Boolean> change) {
        Scenario extra = mirror.extra;
        if (whatIf.origin().isPresent()
                || toDiagrams().isEmpty() && extra.getResult() != null && !ScenarioRun.isStale(extra)
                || !Validation.ALL.findings(mirror.copy).isEmpty()) {
            background.abandon();
            return false;
        }
        try {
            Scenario asked = asked();
            ScenarioRun run = ScenarioRun.of(mirror.copy, asked);
            List<?> question = question(asked);
            started = question;
            background.start("Running the diagram's scenario", monitor -> run.run(monitor).restoration().map(run::keep),
                    kept -> show(kept, change), reason -> show(Optional.empty(), change));
            Display display = life.getDisplay();
            // A result that is queued already goes first.
            display.timerExec(MILLIS_FOR_RESULT, () -> display.asyncExec(() -> {
                if (started == question && isRunning()) {
                    show(Optional.empty(), change);
                }
            }));
            return true;
        } catch (InputException refused) {
            background.abandon();
            return false;
        }
    }

    private void show(Optional<KeptResult> result, BiConsumer<Runnable, Boolean> change) {
        if (!isStarted()) {
            // The what-if has gone back to what the diagrams have, whose own run this one may have cut short.
            run(change);
            return;
        }
        List<Runnable> changes = new ArrayList<>(toDiagrams());
        result.ifPresent(kept -> changes.add(() -> mirror.extra.setResult(kept)));
        if (!changes.isEmpty()) {
            change.accept(() -> changes.forEach(Runnable::run), result.isPresent());
        }
    }
}
