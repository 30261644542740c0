package org.respan.workbench.internal.session;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.respan.core.network.Failure;
import org.respan.core.result.Restoration;
import org.respan.core.result.Result;
import org.respan.core.run.Algorithms;
import org.respan.core.run.Restorations;
import org.respan.core.run.Setup;
import org.respan.model.Outage;
import org.respan.model.RespanFactory;
import org.respan.model.Scenario;
import org.respan.model.Setting;
import org.respan.model.internal.area.AreaRules;
import org.respan.model.problem.Vocabulary;
import org.respan.report.Report;
import org.respan.report.RestorationReport;
import org.respan.report.Run;
import org.respan.workbench.Background;
import org.respan.workbench.Document;
import org.respan.workbench.internal.host.WindowVocabulary;
import org.respan.workbench.internal.widgets.WidgetListeners;

/**
 * The failure that is being tried, the algorithm with its options, and what came of them. It is no part of the network
 * until it is saved as a scenario. It is for the UI thread; the algorithm runs off it.
 */
public final class WhatIf {
    private final AlgorithmSettings algorithms;
    private final Document document;
    private final SideStack side;
    private final WidgetListeners listeners = new WidgetListeners();
    private final Background background;
    /** What was failed, including elements that have been deleted since, which an undo may bring back. */
    private List<Outage> failed = List.of();
    private List<Outage> down = List.of();
    private String algorithm = Algorithms.DEFAULT;
    private Optional<Scenario> origin = Optional.empty();
    private Optional<Failure> failure = Optional.empty();
    private Optional<Outcome> answer = Optional.empty();
    private String whyNoAnswer = "";

    /** What the algorithm made of the failure. */
    public record Outcome(Run<Result> run, Report report) {
    }

    WhatIf(Widget owner, Document document, SideStack side) {
        this.document = document;
        this.side = side;
        background = new Background(owner);
        algorithms = new AlgorithmSettings(owner, this::run);
        document.listen(owner, () -> setDown(List.of()), Document.Change.OPENED);
        document.listen(owner, () -> {
            down = failed.stream().filter(this::fitsNetwork).toList();
            origin = origin.filter(this::isInNetwork);
            run();
        }, Document.Change.EDITED, Document.Change.SNAPSHOT);
        document.listen(owner, () -> {
            if (document.selection().size() == 1 && document.selection().get(0) instanceof Scenario scenario) {
                load(scenario);
            }
        }, Document.Change.SELECTION);
        run();
    }

    public AlgorithmSettings algorithms() {
        return algorithms;
    }

    /** What fails and repairs single elements, and names what is down. */
    public DownElements elements() {
        return new DownElements(this, document);
    }

    private boolean fitsNetwork(Outage outage) {
        return outage.getArea() == null ? isInNetwork(outage.getElement())
                : AreaRules.fault(outage.getArea(), document.network()).isEmpty();
    }

    private boolean isInNetwork(EObject element) {
        return EcoreUtil.isAncestor(document.network(), element);
    }

    /** Calls a listener after each change of the question or the answer, until the widget is disposed. */
    public void listen(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    /** What is down. The outages refer to the document's elements, and are in no container. */
    public List<Outage> down() {
        return down;
    }

    public void setDown(List<Outage> outages) {
        down = List.copyOf(outages);
        failed = down;
        origin = Optional.empty();
        run();
        if (!down.isEmpty()) {
            side.turnToWhatIf();
        }
    }

    public String algorithm() {
        return algorithm;
    }

    public void setAlgorithm(String id) {
        algorithm = id;
        changed();
    }

    /** The chosen algorithm and its options, as the command line takes them. */
    public List<String> algorithmFlags() {
        return Stream.concat(Stream.of("--algorithm", algorithm), algorithms.flags(algorithm).stream()).toList();
    }

    /** Sets the options of the chosen algorithm. */
    public void setSettings(Map<String, String> values) {
        setSettings(algorithm, values);
    }

    /** Sets the options of any algorithm. */
    public void setSettings(String id, Map<String, String> values) {
        algorithms.set(id, values);
        changed();
    }

    /** Chooses an algorithm, and sets its options. */
    public void choose(String id, Map<String, String> values) {
        algorithm = id;
        setSettings(values);
    }

    public void setTimeLimit(Duration limit) {
        algorithms.setTimeLimit(limit);
        run();
    }

    private void changed() {
        origin = Optional.empty();
        run();
    }

    /** The chosen algorithm with its options as they are now. Ask the supplier off the UI thread. */
    public Supplier<Setup> setup() {
        return algorithms.setup(algorithm);
    }

    /** All of the question, as a new scenario with no id and in no container. */
    public Scenario toScenario() {
        Scenario scenario = RespanFactory.eINSTANCE.createScenario();
        scenario.getDown().addAll(EcoreUtil.copyAll(down));
        scenario.setAlgorithm(algorithm);
        algorithms.settings(algorithm).forEach((key, value) -> {
            Setting setting = RespanFactory.eINSTANCE.createSetting();
            setting.setKey(key);
            setting.setValue(value);
            scenario.getOptions().add(setting);
        });
        return scenario;
    }

    /** Takes the question from a scenario, whose outages refer to the document's elements. */
    public void load(Scenario scenario) {
        down = EcoreUtil.copyAll(scenario.getDown()).stream().filter(this::fitsNetwork).toList();
        failed = down;
        String id = scenario.getAlgorithm();
        algorithm = id == null || id.isEmpty() ? Algorithms.DEFAULT : id;
        Map<String, String> values = new HashMap<>();
        scenario.getOptions().forEach(each -> values.put(Objects.toString(each.getKey(), ""),
                Objects.toString(each.getValue(), "")));
        algorithms.set(algorithm, values);
        origin = Optional.of(scenario).filter(this::isInNetwork);
        run();
    }

    /** The saved scenario that was loaded, unless the question has been changed since. */
    public Optional<Scenario> origin() {
        return origin;
    }

    /** What is down, in the snapshot of the network as it is now; empty while there is none. */
    public Optional<Failure> failure() {
        return failure;
    }

    /** Empty while the algorithm runs, or if it could not run; {@link #whyNoAnswer} then says why. */
    public Optional<Outcome> answer() {
        return answer;
    }

    public Optional<Restoration> restoration() {
        return answer.flatMap(found -> found.run.result().restoration());
    }

    /** Why there is no answer, as a sentence. */
    public String whyNoAnswer() {
        return whyNoAnswer;
    }

    /** Whether an answer is on its way. */
    public boolean isRunning() {
        return background.isRunning() || !document.isCurrent();
    }

    /** Gives up on the algorithm that is running. */
    public void stop() {
        background.cancel();
    }

    private void run() {
        background.abandon();
        answer = Optional.empty();
        failure = document.snapshot().filter(any -> document.isCurrent()).map(network -> Failure.of(network, down));
        if (failure.isEmpty()) {
            whyNoAnswer = document.isCurrent() ? "The network has errors. The Problems view lists them." : "";
        } else if (down.isEmpty()) {
            whyNoAnswer = "Nothing is down. Click a link or a node on the map to fail it.";
        } else if (!failure.get().network().hasCapacities()) {
            whyNoAnswer = "No link has a capacity, so nothing can be restored. Edit > Fill In gives them one.";
        } else {
            whyNoAnswer = algorithms().label(algorithm) + " is running…";
            start(failure.get(), setup());
        }
        listeners.announce();
    }

    private void start(Failure tried, Supplier<Setup> chosen) {
        Vocabulary words = new WindowVocabulary(Optional.of(tried.network()), Map.of());
        background.start(algorithm, monitor -> {
            Setup setup = chosen.get();
            Run<Result> run = Run.of(setup, Restorations.restore(tried, setup, false, monitor));
            return new Outcome(run, RestorationReport.of(tried, List.of(run)).worded(words));
        }, found -> {
            answer = Optional.of(found);
            listeners.announce();
        }, reason -> {
            whyNoAnswer = reason;
            listeners.announce();
        });
    }
}
