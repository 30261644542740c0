package org.respan.study.availability.internal.statistics;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;
import org.respan.model.problem.Notice;
import org.respan.study.availability.internal.cuts.DemandCut;
import org.respan.study.availability.internal.process.GroupSet;
import org.respan.study.availability.internal.system.AvailabilityProblem;

/**
 * The sums of one piece of a run, or of several that are merged in order. It holds plain values only, so that it can be
 * sent and saved.
 */
public final class DowntimeTally {
    private static final int MOST_REMARKS = 10;
    private static final int CAUSES_BEFORE_PRUNING = 200_000;
    private static final double NEGLIGIBLE_CAUSE = 1e-3;

    long samples;
    long events;
    /** The probability of the states or paths that were summed exactly, with something down. */
    double covered;
    /** By demand: the sum of the samples' estimates, the sum of their squares, and the largest. */
    final double[] sums;
    final double[] squares;
    final double[] largest;
    /** By demand, the part of the sum that was not sampled but added up exactly. */
    final double[] exact;
    /** By demand, the sum of the samples' estimates of its outages in an hour. */
    final double[] outages;
    /** The part of the sums that each cause has. */
    final Map<DemandCause, Double> byCause = new LinkedHashMap<>();
    /** Losses that no known cut explained. */
    final Set<DemandCut> found = new LinkedHashSet<>();
    final Set<Notice> notes = new LinkedHashSet<>();
    final Set<Notice> assumptions = new LinkedHashSet<>();
    /** Why the algorithm did not take some failures. */
    final Set<Notice> refusals = new LinkedHashSet<>();
    /** Why the algorithm failed in this piece, which is then not merged; otherwise empty. */
    private Notice fault = Notice.NONE;
    private int pruneAt = CAUSES_BEFORE_PRUNING;

    /** A demand, and groups that took it down. */
    record DemandCause(int demand, GroupSet groups) {
    }

    public DowntimeTally(AvailabilityProblem problem) {
        int demandCount = problem.network().demands().count();
        sums = new double[demandCount];
        squares = new double[demandCount];
        largest = new double[demandCount];
        exact = new double[demandCount];
        outages = new double[demandCount];
    }

    /** The result of a piece in which the algorithm failed. */
    public static DowntimeTally ofFault(AvailabilityProblem problem, Notice reason) {
        DowntimeTally tally = new DowntimeTally(problem);
        tally.fault = reason;
        return tally;
    }

    public long samples() {
        return samples;
    }

    public long events() {
        return events;
    }

    /** Counts runs of the algorithm that belong to no sample. */
    public void addEvents(long more) {
        events += more;
    }

    public double covered() {
        return covered;
    }

    public double sum(int demand) {
        return sums[demand];
    }

    public double exact(int demand) {
        return exact[demand];
    }

    public double sumOfSquares(int demand) {
        return squares[demand];
    }

    public double largest(int demand) {
        return largest[demand];
    }

    public double outagesPerHour(int demand) {
        return outages[demand];
    }

    /** Whether any downtime has been put down to a cut. */
    public boolean hasMet(DemandCut cut) {
        return byCause.containsKey(new DemandCause(cut.demand(), cut.groups()));
    }

    /** The set itself, for a piece to add to. */
    public Set<DemandCut> newCuts() {
        return found;
    }

    /** Hands over the new cuts, and forgets them. */
    public List<DemandCut> takeNewCuts() {
        List<DemandCut> taken = List.copyOf(found);
        found.clear();
        return taken;
    }

    public Set<Notice> notes() {
        return notes;
    }

    public Set<Notice> assumptions() {
        return assumptions;
    }

    public Set<Notice> refusals() {
        return refusals;
    }

    public Notice fault() {
        return fault;
    }

    /**
     * Forgets some demands, of which a tally that is merged next has a whole estimate. That tally's causes are made to
     * add up, since it traced only the losses that were worth it.
     */
    public void makeWayFor(DowntimeTally next, BitSet demands) {
        for (double[] figures : List.of(sums, squares, largest, exact, outages)) {
            demands.stream().forEach(demand -> figures[demand] = 0);
        }
        byCause.keySet().removeIf(key -> demands.get(key.demand));
        double[] traced = new double[sums.length];
        next.byCause.forEach((key, sum) -> traced[key.demand] += sum);
        next.byCause.replaceAll((key, sum) -> sum * next.sums[key.demand] / traced[key.demand]);
    }

    public void merge(DowntimeTally later) {
        samples += later.samples;
        events += later.events;
        covered += later.covered;
        for (int demand = 0; demand < sums.length; demand++) {
            sums[demand] += later.sums[demand];
            squares[demand] += later.squares[demand];
            largest[demand] = Math.max(largest[demand], later.largest[demand]);
            exact[demand] += later.exact[demand];
            outages[demand] += later.outages[demand];
        }
        later.byCause.forEach((key, sum) -> byCause.merge(key, sum, Double::sum));
        if (byCause.size() > pruneAt) {
            byCause.entrySet().removeIf(each -> each.getValue() < NEGLIGIBLE_CAUSE * sums[each.getKey().demand]);
            pruneAt = CAUSES_BEFORE_PRUNING + byCause.size();
        }
        found.addAll(later.found);
        remark(notes, later.notes);
        remark(assumptions, later.assumptions);
        remark(refusals, later.refusals);
    }

    public void write(WireWriter out) {
        out.number(samples).number(events).real(covered).notice(fault).number(pruneAt);
        for (int demand = 0; demand < sums.length; demand++) {
            out.real(sums[demand]).real(squares[demand]).real(largest[demand]).real(exact[demand])
                    .real(outages[demand]);
        }
        out.list(byCause.entrySet(),
                each -> each.getKey().groups.write(out.number(each.getKey().demand)).real(each.getValue()));
        out.list(found, cut -> cut.write(out)).notices(notes).notices(assumptions).notices(refusals);
    }

    /** Reads what {@link #write} wrote into this tally, which must be empty. */
    public DowntimeTally read(WireReader in) {
        samples = in.number();
        events = in.number();
        covered = in.real();
        fault = in.notice();
        pruneAt = in.index();
        for (int demand = 0; demand < sums.length; demand++) {
            sums[demand] = in.real();
            squares[demand] = in.real();
            largest[demand] = in.real();
            exact[demand] = in.real();
            outages[demand] = in.real();
        }
        in.each(() -> byCause.put(new DemandCause(in.index(), GroupSet.read(in)), in.real()));
        in.each(() -> found.add(DemandCut.read(in)));
        notes.addAll(in.notices());
        assumptions.addAll(in.notices());
        refusals.addAll(in.notices());
        return this;
    }

    /** Keeps the first few different sentences, since an algorithm may word one for each failure. */
    static void remark(Set<Notice> kept, Collection<Notice> sentences) {
        for (Notice sentence : sentences) {
            if (kept.size() < MOST_REMARKS) {
                kept.add(sentence);
            }
        }
    }
}
