package org.respan.study.availability.internal.system;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.respan.core.backup.Switchover;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Routing;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;
import org.respan.model.Protection;
import org.respan.study.availability.FailureDefaults;
import org.respan.study.availability.Method;
import org.respan.study.availability.Question;
import org.respan.study.availability.Revert;
import org.respan.study.availability.internal.cuts.KnownCuts;
import org.respan.study.availability.internal.process.FailureDataReader;
import org.respan.study.availability.internal.process.FailureProcess;

/**
 * What every piece of a run works from.
 *
 * @param studied the demands that are asked for and carry something; never changed
 */
public record AvailabilityProblem(Snapshot network, Question question, FailureProcess process,
        StateTransitions transitions, RecoveryTimes times, BitSet studied, KnownCuts cuts) {
    /** A problem of which no cut is known yet. */
    public static AvailabilityProblem of(Snapshot network, Question question, FailureProcess process,
            boolean memoryless, BitSet studied) {
        RecoveryTimes times = new RecoveryTimes(network.demands(), question);
        return new AvailabilityProblem(network, question, process,
                new StateTransitions(network, process, question.revert(), memoryless, times.count()), times, studied,
                new KnownCuts(process, network.demands().count(), studied.cardinality()));
    }

    /** Makes the problem again from its {@link #terms}, on another machine. */
    public static AvailabilityProblem ofTerms(Snapshot network, WireReader in) {
        Question.Builder asked = Question.DEFAULT.with().method(Method.parse(in.text())).seed(in.number())
                .revert(Revert.parse(in.text())).replications(in.flag()).switchMs(in.real())
                .restoreSeconds(in.real()).algorithmTimes(in.flag()).asPublished(in.flag());
        read(in).ifPresent(asked::warmUpHours);
        Question question = asked.defaults(new FailureDefaults(read(in), read(in), read(in))).build();
        FailureProcess process = new FailureDataReader(network, question.defaults()).process();
        return of(network, question, process, in.flag(), BitSet.valueOf(in.bytes()));
    }

    private static OptionalDouble read(WireReader in) {
        return in.flag() ? OptionalDouble.of(in.real()) : OptionalDouble.empty();
    }

    /**
     * The wire form of all that stays the same from round to round. It leaves out when to stop, since no piece decides
     * that.
     */
    public byte[] terms() {
        WireWriter out = new WireWriter().text(question.method().word()).number(question.seed())
                .text(question.revert().word()).flag(question.replications()).real(question.switchMs())
                .real(question.restoreSeconds()).flag(question.algorithmTimes()).flag(question.asPublished());
        FailureDefaults defaults = question.defaults();
        Stream.of(question.warmUpHours(), defaults.mttfHours(), defaults.cutsPer1000KmYear(), defaults.mttrHours())
                .forEach(value -> value.ifPresent(out.flag(value.isPresent())::real));
        return out.flag(transitions.isMemoryless()).bytes(studied.toByteArray()).toBytes();
    }

    /** The same problem, sharing its cache of transitions, with no cut known. */
    public AvailabilityProblem withoutCuts() {
        return new AvailabilityProblem(network, question, process, transitions, times, studied,
                new KnownCuts(process, network.demands().count(), studied.cardinality()));
    }

    /** The same problem, sharing its cuts too, for only some of its demands. */
    public AvailabilityProblem studying(BitSet some) {
        return new AvailabilityProblem(network, question, process, transitions, times, some, cuts);
    }

    /** Whether the algorithm ever gets a demand. If not, its own routes alone say when it is down. */
    public boolean isRestorable(int demand) {
        return isRestorable(network.demands(), demand);
    }

    /** The same, before there is a problem. */
    public static boolean isRestorable(Demands demands, int demand) {
        return !demands.isPinned(demand) || demands.protection(demand) == Protection.ONE_PLUS_ONE_RESTORE;
    }

    /** The backup of a demand's class, or else the one that the algorithm planned, if that is within its limit. */
    public Route backup(int demand, Optional<Switchover> planned) {
        Demands demands = network.demands();
        if (demands.isPinned(demand)) {
            return demands.isOnePlusOne(demand) ? demands.backup(demand) : Route.NONE;
        }
        return planned.map(routes -> routes.backup(demand)).filter(demands.limit(demand)::allows).orElse(Route.NONE);
    }

    /** The part of a demand's channels that a routing leaves down. */
    public double share(Routing routing, int demand) {
        return (double) routing.lost(demand) / network.demands().channels(demand);
    }

    /** Whether a routing leaves any studied demand short. */
    public boolean leavesShort(Routing routing) {
        for (int i = 0; i < routing.shortCount(); i++) {
            if (studied.get(routing.shortDemand(i))) {
                return true;
            }
        }
        return false;
    }
}
