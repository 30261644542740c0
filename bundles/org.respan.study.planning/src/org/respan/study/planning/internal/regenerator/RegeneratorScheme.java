package org.respan.study.planning.internal.regenerator;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Algorithms;
import org.respan.core.run.Setup;
import org.respan.model.Network;
import org.respan.model.internal.attribute.Attribute;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;
import org.respan.study.planning.Design;
import org.respan.study.planning.Scheme;
import org.respan.study.planning.Search;
import org.respan.study.planning.Task;
import org.respan.study.planning.Terms;
import org.respan.study.sweep.FailureSet;
import org.respan.study.sweep.Scenarios;

/**
 * Places the fewest regenerators with which {@code shortest-path} lights all that it would restore by count, in every
 * failure. It buys no capacity. Failures share the regenerators, and working traffic that lacked only them is lit too.
 *
 * <p>The problem includes the regenerator location problem, and so is NP-hard. {@link PlacementSearch} finds a
 * placement, at the cost of a sweep for each that it tries. {@link RegeneratorBound} gives a bound that holds for any
 * restoration routes, and where the smaller placements are few, trying them all raises it.
 */
public final class RegeneratorScheme implements Scheme {
    @Override
    public String summary() {
        return "The fewest regenerators with which no failure blocks a channel.";
    }

    @Override
    public Set<FailureSet> failures() {
        return EnumSet.allOf(FailureSet.class);
    }

    @Override
    public boolean placesRegenerators() {
        return true;
    }

    @Override
    public Design plan(Task task, Search search) {
        refuseWhatDoesNotApply(task);
        Setup follower = Setup.of(Algorithms.installed().get(Algorithms.DEFAULT), Map.of());
        Design design = new Design(task).followedBy(follower).keepLit(task.network())
                .boundOver("all placements with which shortest-path blocks nothing");
        Network ample = design.preview();
        ample.getNodes().forEach(node -> node.setRegenerators(Attribute.INFINITE));
        design.keepLit(Snapshot.of(ample));
        PlacementTrials trials = new PlacementTrials(task, design.preview(), follower, search);
        PlacementSearch placements = new PlacementSearch(trials, search);
        try {
            Duration forPlacements = search.limits().time().multipliedBy(2).dividedBy(3);
            BooleanSupplier boundIsDue = () -> search.isOver() || search.limits().time().compareTo(forPlacements) < 0;
            RegeneratorBound bound = new RegeneratorBound(needs(trials, boundIsDue), trials.installed);
            bound.solve(search, boundIsDue, placements::proved);
            placements.improve(bound.placement());
            placements.exhaust(bound::allows);
        } catch (CancellationException e) {
            // The best placement so far stands.
            placements.report();
        }
        if (placements.best().blocked() > 0) {
            design.markUnproven().note("More regenerators would not light what is still blocked: shortest-path saves"
                    + " them by taking longer routes, whose room other channels then lack. More capacity would.");
        }
        // It buys no capacity, so it promises no level. The confirming sweep counts what is blocked.
        task.failures().forEach(failure -> design.promise(failure, 0));
        return design.addRegenerators(placements.best().added());
    }

    private static void refuseWhatDoesNotApply(Task task) {
        if (task.network().optics().isEmpty()) {
            throw new InputException(Notice.of("Nothing is blocked, so no regenerator is needed: the network's"
                    + " wavelengths are converted, and it has no reach.")
                    .withRemedy("Set wavelengths to continuous, or give a reach_km, in its settings."));
        }
        Terms terms = task.terms();
        if (terms.level() < 1 || terms.mostHops().isPresent() || terms.mostKm().isPresent()) {
            throw new InputException(Notice.of("The scheme regenerators lights all that shortest-path restores, so it"
                    + " takes no ", ParameterRef.of("level"), ", ", ParameterRef.of("max-hops"), " or ",
                    ParameterRef.of("max-km"), "."));
        }
    }

    /** Those of as many failures as there is time for. Leaving some out only weakens the bound. */
    private static List<List<RegenerationNeed>> needs(PlacementTrials trials, BooleanSupplier mustStop) {
        Scenarios lit = trials.with(trials.everywhere());
        Scenarios counted = trials.byCount();
        List<Failure> failures = PlacementTrials.failures(lit);
        List<Failure> sameByCount = PlacementTrials.failures(counted);
        FailureNeeds needs = new FailureNeeds(lit.network());
        return trials.withRunner(lit.network(), underRules -> trials.withRunner(counted.network(),
                byCount -> IntStream.range(0, failures.size()).takeWhile(any -> !mustStop.getAsBoolean())
                        .mapToObj(index -> needs.of(trials.restore(underRules, failures.get(index)),
                                trials.restore(byCount, sameByCount.get(index))))
                        .filter(some -> !some.isEmpty()).toList()));
    }
}
