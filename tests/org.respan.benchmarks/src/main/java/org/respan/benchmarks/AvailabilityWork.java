package org.respan.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.respan.core.network.FailureData;
import org.respan.core.network.Snapshot;
import org.respan.core.network.Spare;
import org.respan.core.run.Algorithms;
import org.respan.core.run.Monitor;
import org.respan.core.run.Setup;
import org.respan.io.NetworkFiles;
import org.respan.io.ReadOptions;
import org.respan.model.Network;
import org.respan.study.availability.Availability;
import org.respan.study.availability.AvailabilityResult;
import org.respan.study.availability.Estimate;
import org.respan.study.availability.Method;
import org.respan.study.availability.Question;

/**
 * The work of stratified DPFS to reach ±10% on every demand, beside that of plain Monte Carlo.
 *
 * <p>Work is time times relative variance, given as the seconds that ±10% takes. Monte Carlo never sees the rarest
 * demand, so its time for a cycle is measured and its variance is worked out: a demand that is down in a share p of
 * the cycles has a relative variance of at least 1/p. That favours Monte Carlo.
 */
final class AvailabilityWork {
    static final String NAME = "availability";

    private static final double PRECISION = 0.1;
    /** The cycles with an outage that a 95% interval needs to be that narrow. */
    private static final double OUTAGES_NEEDED = Math.pow(1.96 / PRECISION, 2);
    private static final int THREADS = 2;
    private static final double CUTS_PER_1000_KM = 2;
    private static final double MTTR_HOURS = 12;
    private static final double[] TIGHT_MESH = {8.99534e-8, 8.99731e-8, 1.58151e-11, 1.92350e-11};

    private AvailabilityWork() {
    }

    /** Prints the figures, and says whether those of tight-mesh are near the exact ones. */
    static boolean run(boolean quick) {
        Snapshot mesh = Snapshot.of(
                NetworkFiles.read(Networks.ROOT.resolve("tests/cases/tight-mesh"), ReadOptions.DEFAULT).network());
        study(mesh, Question.DEFAULT.with().cycles(1_000_000));
        AvailabilityResult ours = study(mesh, Question.DEFAULT.with());
        print("tight-mesh", ours, demand -> TIGHT_MESH[demand.demand()]);

        cutByLength("mesh-30", NetworkFiles.read(Networks.ROOT.resolve("tests/cases/mesh-30"), ReadOptions.DEFAULT)
                .network(), "100%+10");
        if (!quick) {
            cutByLength("germany50", Networks.read(Networks.GERMANY), "100%+40");
        }
        return ours.demands().stream().allMatch(each -> Math.abs(each.unavailability().orElse(0)
                - TIGHT_MESH[each.demand()]) <= each.high() - each.low());
    }

    private static void cutByLength(String name, Network network, String spare) {
        Spare.parse(spare).applyTo(network);
        Snapshot lengths = Snapshot.of(network);
        for (int link = 0; link < lengths.links().count(); link++) {
            network.getLinks().get(link).setMttrHours(MTTR_HOURS);
            network.getLinks().get(link).setMttfHours(1000 * Estimate.HOURS_PER_YEAR
                    / (CUTS_PER_1000_KM * lengths.links().lengthKm(link).orElseThrow()));
        }
        print(name, study(Snapshot.of(network), Question.DEFAULT.with()), demand -> demand.unavailability().orElse(0));
    }

    private static AvailabilityResult study(Snapshot network, Question.Builder question) {
        return Availability.run(network, Setup.of(Algorithms.installed().get(Algorithms.DEFAULT), Map.of()),
                question.build(), THREADS, Monitor.NONE);
    }

    /** A rough estimate has no variance to go by, so it is left out on both sides, and counted. */
    private static void print(String name, AvailabilityResult ours, ToDoubleFunction<Estimate> exact) {
        List<Estimate> firm = ours.demands().stream().filter(each -> each.basis() == Estimate.Basis.ESTIMATED).toList();
        double widest = firm.stream().mapToDouble(Estimate::precision).max().orElse(Double.NaN);
        double ourWork = ours.seconds() * Math.pow(Math.max(1, widest / PRECISION), 2);
        double fewestOutagesPerHour = firm.stream().mapToDouble(each -> each.outagesPerYear().orElseThrow()
                * exact.applyAsDouble(each) / each.unavailability().orElseThrow()).min().orElse(Double.NaN)
                / Estimate.HOURS_PER_YEAR;
        AvailabilityResult plain = study(ours.network(),
                Question.DEFAULT.with().method(Method.MONTE_CARLO).cycles(20_000_000));
        double plainWork = OUTAGES_NEEDED * cyclesPerHour(ours.network()) / fewestOutagesPerHour * plain.seconds()
                / plain.cycles();
        System.out.printf(Locale.ROOT, "%s on %s: %,d of %,d demands within ±10%% after %,d cycles in %.2f s;"
                + " the widest is ±%.0f%%, and %d are rough or unseen%n"
                + "  seconds to ±10%%  ours %.3g   monte-carlo %.3g   monte-carlo / ours %.3g%n", NAME, name,
                firm.stream().filter(each -> each.precision() <= PRECISION).count(), ours.demands().size(),
                ours.cycles(), ours.seconds(), 100 * widest, ours.demands().size() - firm.size(), ourWork, plainWork,
                plainWork / ourWork);
    }

    /** The total failure rate times the probability that everything is up, for links that fail alone. */
    private static double cyclesPerHour(Snapshot network) {
        double rate = 0;
        double allUp = 1;
        for (int link = 0; link < network.links().count(); link++) {
            FailureData data = network.links().failureData(link);
            rate += 1 / data.mttfHours().orElseThrow();
            allUp /= 1 + data.mttrHours().orElseThrow() / data.mttfHours().orElseThrow();
        }
        return rate * allUp;
    }
}
