package org.respan.study.planning.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.respan.core.algorithm.Kind;
import org.respan.core.network.Failure;
import org.respan.core.result.RestorationPath;
import org.respan.solver.Programme;
import org.respan.solver.Solution;
import org.respan.solver.SolverException;
import org.respan.study.planning.Design;
import org.respan.study.planning.Search;
import org.respan.study.planning.Standing;
import org.respan.study.planning.Task;
import org.respan.study.planning.internal.allocation.FailureState;
import org.respan.study.planning.internal.allocation.ModulePrices;
import org.respan.study.planning.internal.allocation.PathLimits;

/**
 * Chooses among candidate links by Benders' decomposition. The master has a variable for each candidate, and one for
 * the channels that each failure loses. A lost channel costs more than any choice can, so the master minimises the loss
 * first and the price second. Each choice that is tried adds a cut for each failure, which limits how much of its loss
 * the other candidates could save.
 */
final class CandidateSelection {
    /** Channels added to every candidate, chosen or not. Of all valid dual prices, that picks the lowest. */
    private static final double PERTURBATION = 1e-4;

    private final ModulePrices prices;
    private final Search search;
    private final PathLimits limits;
    private final double budget;
    private final double penalty;
    private final List<MultiFlowSubproblem> failures;
    private final Programme master = Programme.minimising();
    private final Set<List<Long>> tried = new HashSet<>();
    /** The failures that lose something if no link is built. */
    private final BitSet lossy = new BitSet();
    private Choice best;
    private double masterBound;
    /** Whether the master still allows every plan, so that its bound holds. */
    private boolean relaxed = true;

    /** Some candidates, with the paths of each failure and the required channels that those leave down. */
    private record Choice(long[] modules, List<Map<FlowPath, Long>> flowPaths, long[] missing) {
        long loss() {
            return Arrays.stream(missing).sum();
        }
    }

    CandidateSelection(Task task, ModulePrices prices, List<FailureState> states, MultiFlowSubproblem.Tools tools) {
        this.prices = prices;
        search = tools.search();
        limits = tools.limits();
        failures = states.stream().map(state -> new MultiFlowSubproblem(state, tools)).toList();
        double all = IntStream.range(0, prices.linkCount()).mapToDouble(prices::price).sum();
        double left = Math.max(0, task.terms().budget().orElse(Double.POSITIVE_INFINITY) - task.workingCost());
        budget = Math.min(all, left / prices.cost(1)) * (1 + 1e-12);
        penalty = Math.floor(budget) + 2;
        prices.addModuleVariables(master);
        int spent = master.addRow(0, budget);
        for (int link = 0; link < prices.linkCount(); link++) {
            master.setBounds(link, 0, prices.moduleSize(link) > 0 && prices.price(link) <= budget ? 1 : 0);
            master.set(spent, link, prices.price(link));
        }
        failures.forEach(each -> master.addInteger(0, Programme.INFINITY, penalty));
        best = route(new long[prices.linkCount()]);
        report();
        IntStream.range(0, failures.size()).filter(i -> best.missing()[i] > 0).forEach(lossy::set);
    }

    /** Searches, and gives the design its links and the paths that use them. */
    Design solve(Design design) {
        long before = best.loss();
        try {
            boolean going = before > 0;
            while (going && !search.mustStop()) {
                going = improve();
            }
        } catch (SolverException e) {
            search.warn(String.valueOf(e.getMessage()));
        }
        report();
        Map<Failure, List<RestorationPath>> paths = new HashMap<>();
        PathShortening shortening = new PathShortening(limits, prices.channels(best.modules()), search);
        for (int i = 0; i < failures.size(); i++) {
            FailureState state = failures.get(i).state();
            paths.put(state.failure(),
                    FailureRouting.paths(state, shortening.shorten(state, best.flowPaths().get(i)).flowPaths(),
                            Kind.PATH));
            design.promise(state.failure(), state.required() - best.missing()[i]);
        }
        design.note(String.format(Locale.ROOT, "Over all failures, the channels that stay short of the target go from"
                + " %,d to %,d.", before, best.loss()) + (best.loss() == 0 ? "" : String.format(Locale.ROOT,
                        " No choice of the candidates within the budget leaves fewer than %,d.", leastLoss())));
        if (leastLoss() < best.loss()) {
            design.markUnproven();
        }
        return design.add(prices.channels(best.modules())).replay(Kind.PATH, paths);
    }

    /** Tries the master's choice, and says whether there is reason to go on. */
    private boolean improve() {
        Solution solution = master.solve(search.limits());
        if (solution.hasValues() && relaxed) {
            masterBound = Math.max(masterBound, solution.bound());
        }
        report();
        if (!solution.hasValues() || leastLoss() == best.loss() && search.isOver()) {
            return false;
        }
        long[] modules = IntStream.range(0, prices.linkCount()).mapToLong(solution::whole).toArray();
        boolean fresh = tried.add(Arrays.stream(modules).boxed().toList());
        // Routing whole channels is slow, so a choice is passed over if its relaxation is already no better.
        if (fresh && penalty * addCuts(modules) + prices.price(modules) >= value(best)) {
            return true;
        }
        Choice choice = route(modules);
        if (prices.price(choice.modules()) <= budget && value(choice) < value(best)) {
            best = choice;
        }
        return fresh || embed(choice, solution);
    }

    private double value(Choice choice) {
        return penalty * choice.loss() + prices.price(choice.modules());
    }

    /** Routes every failure over these candidates. The choice keeps only those that its paths use. */
    private Choice route(long[] modules) {
        long[] used = new long[modules.length];
        long[] missing = new long[failures.size()];
        List<Map<FlowPath, Long>> flowPaths = new ArrayList<>();
        for (int i = 0; i < missing.length; i++) {
            FailureRouting routing = failures.get(i).route(prices.channels(modules), !search.mustStop());
            routing.raise(used, prices);
            missing[i] = routing.missing();
            flowPaths.add(routing.flowPaths());
        }
        return new Choice(used, flowPaths, missing);
    }

    /** Adds a cut for each failure that loses channels with these candidates, and gives a bound on the total loss. */
    private double addCuts(long[] modules) {
        double[] added = new double[modules.length];
        Arrays.setAll(added, link -> prices.moduleSize(link) * modules[link]
                + (prices.moduleSize(link) > 0 ? PERTURBATION : 0));
        double least = 0;
        for (int i = 0; i < failures.size() && !search.mustStop(); i++) {
            Optional<MetricInequality> metric = lossy.get(i) ? failures.get(i).loss(added) : Optional.empty();
            double loss = metric.map(MetricInequality::loss).orElse(0.0);
            if (loss > 0) {
                int row = master.addRow(loss, Programme.INFINITY);
                master.set(row, modules.length + i, 1);
                double left = loss;
                for (Map.Entry<Integer, Double> weight : metric.orElseThrow().byLink().entrySet()) {
                    double saved = Math.min(loss, weight.getValue() * prices.moduleSize(weight.getKey()));
                    master.set(row, weight.getKey(), saved);
                    left -= saved * modules[weight.getKey()];
                }
                least += Math.max(0, left);
            }
        }
        return least;
    }

    /** The master has come back to a choice, so some failure loses more in whole channels than its rows can say. */
    private boolean embed(Choice choice, Solution solution) {
        boolean any = false;
        for (int i = 0; i < failures.size(); i++) {
            int loss = prices.linkCount() + i;
            if (choice.missing()[i] > solution.whole(loss) && !failures.get(i).isEmbedded()) {
                relaxed &= failures.get(i).embed(master, prices, OptionalInt.of(loss));
                any = true;
            }
        }
        return any;
    }

    private long leastLoss() {
        return Math.min(best.loss(), Math.max(0, (long) Math.ceil((masterBound - budget - 1) / penalty)));
    }

    /** The bound is on the cost of any choice that loses no more than the best. */
    private void report() {
        double cost = prices.cost(prices.price(best.modules()));
        search.report(new Standing(cost, Math.min(cost, prices.bound(masterBound - penalty * best.loss()))));
    }
}
