package org.respan.study.planning.internal.regenerator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.optical.Lightpath;
import org.respan.core.optical.OpticalLayer;
import org.respan.core.result.Restoration;
import org.respan.core.result.Result;
import org.respan.core.run.Ending;
import org.respan.core.run.Monitor;
import org.respan.core.run.Runner;
import org.respan.core.run.Setup;
import org.respan.core.run.Study;
import org.respan.core.run.Workers;
import org.respan.model.Network;
import org.respan.model.Wavelengths;
import org.respan.model.internal.attribute.Attribute;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.model.validation.Limits;
import org.respan.study.planning.Search;
import org.respan.study.planning.Task;
import org.respan.study.sweep.Scenarios;

/** Tries placements of regenerators by restoring every failure, just as a sweep of the planned network would. */
final class PlacementTrials {
    /** In a placement, as many as a node can use. */
    static final long UNLIMITED = Long.MAX_VALUE;

    /** By node, the regenerators that it has already, or {@link #UNLIMITED}. */
    final long[] installed;

    private final Task task;
    private final Network model;
    private final Setup follower;
    private final Search search;
    private final long litChannels;
    /** The failure that refuted the last placement, and is likely to refute the next. */
    private int firstToTry;

    /**
     * What came of a placement.
     *
     * @param blocked summed over the failures
     * @param added by node, the most that any failure uses beyond those installed
     */
    record Trial(long blocked, long[] added) {
        long cost() {
            return Arrays.stream(added).sum();
        }

        boolean isBetterThan(Trial other) {
            return blocked < other.blocked || blocked == other.blocked && cost() < other.cost();
        }
    }

    /** Takes a copy of the network that it may change, with every route that can be lit written down. */
    PlacementTrials(Task task, Network model, Setup follower, Search search) {
        this.task = task;
        this.model = model;
        this.follower = follower;
        this.search = search;
        installed = IntStream.range(0, model.getNodes().size())
                .mapToLong(task.network().optics().orElseThrow()::regenerators).toArray();
        litChannels = litChannels(with(everywhere()).network());
    }

    long[] everywhere() {
        return LongStream.generate(() -> UNLIMITED).limit(installed.length).toArray();
    }

    /** The failures in the network with these regenerators added. */
    Scenarios with(long[] added) {
        for (int node = 0; node < added.length; node++) {
            boolean endless = added[node] == UNLIMITED || installed[node] == UNLIMITED;
            long count = endless ? Attribute.INFINITE : installed[node] + added[node];
            if (count > Limits.REGENERATORS) {
                throw new InputException(Notice.of("A node would need more than "
                        + Words.count(Limits.REGENERATORS, "regenerator") + ".").withRemedy(Words.LARGER_CHANNELS));
            }
            model.getNodes().get(node).setRegenerators((int) count);
        }
        return task.scenariosIn(model);
    }

    /** The failures in the same network without its rules, where nothing is carried that can't be with them. */
    Scenarios byCount() {
        Demands demands = with(everywhere()).network().demands();
        Network counted = EcoreUtil.copy(model);
        counted.setWavelengths(Wavelengths.CONVERTED);
        counted.setReachKm(null);
        for (int demand = 0; demand < counted.getTrafficTypes().size(); demand++) {
            if (!demands.isRouted(demand)) {
                counted.getTrafficTypes().get(demand).setChannels(0);
            }
        }
        return task.scenariosIn(counted);
    }

    private static long litChannels(Snapshot network) {
        OpticalLayer optics = network.optics().orElseThrow();
        return IntStream.range(0, network.demands().count()).boxed()
                .flatMap(demand -> Stream.concat(optics.working(demand).stream(), optics.backup(demand).stream()))
                .mapToLong(Lightpath::channels).sum();
    }

    /** With nothing down first, and then each failure of the task. */
    static List<Failure> failures(Scenarios scenarios) {
        List<Failure> failures = new ArrayList<>(List.of(Failure.none(scenarios.network())));
        scenarios.from(0).forEachRemaining(failure -> failures.add(failure.plus(scenarios.given())));
        return failures;
    }

    /** Empty if the placement leaves working traffic dark, or blocks more than so many channels. */
    Optional<Trial> run(long[] added, long mostBlocked) {
        Scenarios scenarios = with(added);
        Snapshot network = scenarios.network();
        if (litChannels(network) < litChannels) {
            return Optional.empty();
        }
        List<Failure> failures = failures(scenarios);
        long[] needed = inUse(network, IntStream.range(0, network.demands().count()).boxed()
                .flatMap(demand -> Stream.of(network.optics().orElseThrow().working(demand),
                        network.optics().orElseThrow().backup(demand))).flatMap(List::stream));
        long blocked = withRunner(network, runner -> {
            // Most placements end at the failure that refuted the last, so that is tried without keeping lightpaths.
            search.checkCancelled();
            int first = firstToTry;
            if (runner.run(failures.get(first)).measures().blocked() > mostBlocked) {
                return Long.MAX_VALUE;
            }
            long sum = 0;
            for (int i = 0; i < failures.size() && sum <= mostBlocked; i++) {
                Restoration done = restore(runner, failures.get((first + i) % failures.size()));
                sum += done.measures().blocked();
                firstToTry = sum > mostBlocked ? (first + i) % failures.size() : first;
                long[] used = inUse(network,
                        Stream.concat(done.keptLightpaths().stream(), done.newLightpaths().stream()));
                Arrays.setAll(needed, node -> Math.max(needed[node], used[node]));
            }
            return sum;
        });
        Arrays.setAll(needed, node -> Math.max(0, needed[node] - installed[node]));
        return blocked > mostBlocked ? Optional.empty() : Optional.of(new Trial(blocked, needed));
    }

    private static long[] inUse(Snapshot network, Stream<Lightpath> lightpaths) {
        long[] used = new long[network.nodes().count()];
        lightpaths.forEach(lit -> {
            for (int stretch = 1; stretch < lit.stretchCount(); stretch++) {
                used[network.graph().tail(lit.route().arc(lit.firstHop(stretch)))] += lit.channels();
            }
        });
        return used;
    }

    Restoration restore(Runner runner, Failure failure) {
        search.checkCancelled();
        Result result = runner.explain(failure, false);
        return result.restoration().orElseThrow(() -> new IllegalStateException(result.reason()));
    }

    /** Does some work with a runner of the follower, under the guard of any study. */
    <T> T withRunner(Snapshot network, Function<Runner, T> work) {
        List<T> results = new ArrayList<>();
        Ending ending = Workers.run(network, follower, new Study<T>() {
            @Override
            public long pieces() {
                return 1;
            }

            @Override
            public long runs() {
                return task.failures().size();
            }

            @Override
            public T work(long piece, Runner runner) {
                return work.apply(runner);
            }

            @Override
            public void merge(T result) {
                results.add(result);
            }
        }, 1, Monitor.NONE);
        if (ending.cause() == Ending.Cause.OVERRUN) {
            throw new IllegalStateException(ending.reason());
        }
        return results.stream().findAny().orElseThrow(CancellationException::new);
    }
}
