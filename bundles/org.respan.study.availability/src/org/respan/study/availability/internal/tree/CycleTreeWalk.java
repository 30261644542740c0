package org.respan.study.availability.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.respan.core.run.Runner;
import org.respan.study.availability.internal.process.FailureProcess;
import org.respan.study.availability.internal.process.GroupSet;
import org.respan.study.availability.internal.process.OpenFailures;
import org.respan.study.availability.internal.statistics.DowntimeRecorder;
import org.respan.study.availability.internal.statistics.DowntimeTally;
import org.respan.study.availability.internal.system.NetworkState;
import org.respan.study.availability.internal.system.StateTransitions;

/**
 * Walks one piece of the tree of all cycles, depth first. The root has everything up, each branch is a failure or a
 * repair, and a path ends where everything is up again. For one thread.
 *
 * <p>A demand's unavailability is the sum over the nodes of their share of all time, times the share of it that is
 * down. A branch that promises a grain of downtime is always taken, and so is summed exactly. Any other is taken with a
 * probability in proportion to its promise, and weighted by the inverse: Russian roulette. All that lies beyond the
 * first such branch of a path is one sample. The samples are independent, so their squares add up to at least the
 * variance. See Horvitz and Thompson, "A generalization of sampling without replacement from a finite universe", JASA
 * 47, 1952.
 *
 * <p>A node costs at most one run of the algorithm, and a random number for each group.
 */
final class CycleTreeWalk {
    /** The square of a sample that is nearly sure to be taken would overstate its variance, so it is always taken. */
    private static final double NEARLY_SURE = 0.5;

    private final FailureProcess process;
    private final StateTransitions transitions;
    private final SplittableRandom random;
    private final Runner runner;
    private final OpenFailures state;
    private final PathImportance importance;
    private final DowntimeRecorder summed;
    private final DowntimeRecorder sampled;
    private final double naturalDensity;
    private long events;

    /**
     * A node, but for its open failures.
     *
     * @param time its share of all time, weighted
     * @param sure whether every branch on the way to it was sure to be taken
     */
    private record Node(NetworkState now, GroupSet involved, double time, int repairs, boolean sure) {
    }

    /** An event that is taken, at a weighted rate. */
    private record Branch(int event, double rate, boolean sure) {
    }

    CycleTreeWalk(CycleTreeRound round, SplittableRandom random, Runner runner) {
        this.random = random;
        this.runner = runner;
        process = round.problem().process();
        transitions = round.problem().transitions();
        state = new OpenFailures(process);
        importance = new PathImportance(round);
        summed = DowntimeRecorder.ofPaths(round.narrowed());
        sampled = DowntimeRecorder.ofPaths(round.narrowed());
        naturalDensity = round.naturalCycles() / (process.allUp() * process.byRate().total());
    }

    /** Walks the cycles that start with the failure of every so-manieth group. The first piece has the root too. */
    DowntimeTally walk(int piece, int pieces) {
        Node root = new Node(transitions.failAtOnce(GroupSet.EMPTY, runner), GroupSet.EMPTY, process.allUp(), 0, true);
        if (piece == 0) {
            summed.recordSojourn(root.now, root.involved, root.time);
        }
        for (Branch branch : branches(root)) {
            if (branch.event % pieces == piece) {
                take(root, branch);
            }
        }
        summed.endSum(events);
        summed.tally().merge(sampled.tally());
        return summed.tally();
    }

    private List<Branch> branches(Node node) {
        importance.assess(node.now, node.involved, state, node.repairs);
        List<Branch> taken = new ArrayList<>();
        double leaving = state.totalRate();
        for (int group = 0; group < process.size(); group++) {
            offer(node, group, leaving + process.group(group).repairRate(), taken);
        }
        for (int i = 0; i < node.now.down().size(); i++) {
            int repair = ~node.now.down().get(i);
            if (state.openCount() > 1) {
                offer(node, repair, leaving * (state.openCount() - 1) / state.openCount(), taken);
            } else {
                taken.add(new Branch(repair, node.time * state.rate(repair), true));
            }
        }
        return taken;
    }

    /** Plays the roulette for an event, after which the state is left at about some rate. */
    private void offer(Node node, int event, double leaving, List<Branch> taken) {
        double rate = node.time * state.rate(event);
        double chance = rate * Math.max(naturalDensity, importance.of(event) / leaving);
        double raised = rate * importance.ifThreatening(event) / leaving;
        double draw = random.nextDouble();
        // Looking ahead takes time, so it is left out where the branch would be dropped whatever it shows.
        if (raised > chance && (raised >= NEARLY_SURE || draw < raised) && importance.threatens(event)) {
            chance = raised;
        }
        if (chance >= NEARLY_SURE) {
            taken.add(new Branch(event, rate, true));
        } else if (draw < chance) {
            taken.add(new Branch(event, rate / chance, false));
        }
    }

    private void take(Node from, Branch branch) {
        // The runner would notice a stop, but a walk through cached states never calls it.
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        int event = branch.event;
        boolean sure = from.sure && branch.sure;
        DowntimeRecorder recorder = sure ? summed : sampled;
        NetworkState now = state.apply(event) ? transitions.after(from.now, event, runner) : from.now;
        events++;
        recorder.recordTransition(from.now, now, event, branch.rate);
        if (!state.isAllUp()) {
            Node node = new Node(now, transitions.involved(from.involved, event, now), branch.rate / state.totalRate(),
                    from.repairs + (event < 0 ? 1 : 0), sure);
            recorder.recordSojourn(now, node.involved, node.time);
            recorder.cover(sure ? node.time : 0);
            for (Branch next : branches(node)) {
                take(node, next);
            }
        }
        if (from.sure && !sure) {
            sampled.endSample(0);
        }
        state.apply(~event);
    }
}
