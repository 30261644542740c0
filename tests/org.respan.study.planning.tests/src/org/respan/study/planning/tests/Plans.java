package org.respan.study.planning.tests;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.respan.core.network.Snapshot;
import org.respan.core.network.Spare;
import org.respan.io.NetworkFiles;
import org.respan.io.ReadOptions;
import org.respan.model.Network;
import org.respan.study.planning.Attempt;
import org.respan.study.planning.Candidate;
import org.respan.study.planning.PlanMonitor;
import org.respan.study.planning.Planner;
import org.respan.study.planning.Progress;
import org.respan.study.planning.SparePlan;
import org.respan.study.planning.Standing;
import org.respan.study.planning.Terms;
import org.respan.study.sweep.FailureSet;
import org.respan.study.sweep.Scenarios;
import org.respan.testing.Net;
import org.respan.testing.cli.Respan;

/** Short ways to plan. */
final class Plans {
    private Plans() {
    }

    static Planner planner(Network network, FailureSet failures, Terms terms) {
        return new Planner(network, Scenarios.of(Snapshot.of(network), failures), terms, 1);
    }

    static Attempt attempt(Network network, String scheme, FailureSet failures, Terms terms) {
        return planner(network, failures, terms).plan(List.of(scheme), PlanMonitor.NONE).get(0);
    }

    /** The scheme must give a plan. */
    static SparePlan plan(Network network, String scheme, FailureSet failures, Terms terms) {
        Attempt attempt = attempt(network, scheme, failures, terms);
        return attempt.plan().orElseThrow(() -> new AssertionError(attempt.reason()));
    }

    /** For single links, on the default terms. */
    static SparePlan plan(Net net, String scheme) {
        return plan(net.model(), scheme, FailureSet.LINKS, Terms.DEFAULT);
    }

    /** Cancels the search as soon as it has come so far. */
    static SparePlan until(Network network, String scheme, Predicate<Standing> enough) {
        AtomicBoolean cancelled = new AtomicBoolean();
        return planner(network, FailureSet.LINKS, Terms.DEFAULT.withSeconds(600)).plan(List.of(scheme),
                new PlanMonitor() {
                    @Override
                    public void progress(Progress progress) {
                        cancelled.compareAndSet(false, enough.test(progress.standing()));
                    }

                    @Override
                    public boolean isCancelled() {
                        return cancelled.get();
                    }
                }).get(0).plan().orElseThrow();
    }

    /** Candidates that join each of the first nodes to the one that is so many further on. */
    static List<Candidate> chords(Network network, int count) {
        return IntStream.range(0, count).mapToObj(i -> new Candidate("new" + i, network.getNodes().get(i).getId(),
                network.getNodes().get(i + count).getId(), OptionalLong.empty(), OptionalDouble.empty(),
                OptionalDouble.empty(), "")).toList();
    }

    /** The channels that a plan adds, by link. */
    static List<Long> added(SparePlan plan) {
        return IntStream.range(0, plan.network().links().count()).mapToObj(plan::added).toList();
    }

    /** A public network without spare. The test is skipped where their folder is absent. */
    static Network bare(String name) {
        Network network = NetworkFiles.read(Respan.publicNetwork("sndlib/" + name + ".txt"),
                ReadOptions.DEFAULT.withCapacitiesReplaced(true)).network();
        Spare.parse("0").applyTo(network);
        return network;
    }
}
