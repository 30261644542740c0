package org.respan.study.availability.internal.parameters;

import java.util.List;
import java.util.Map;
import org.respan.model.problem.ElementRef;
import org.respan.study.CommonParameters;
import org.respan.study.Parameter;
import org.respan.study.availability.Method;
import org.respan.study.availability.Revert;

/** The parameters of the study. Its command, its form and its advice all come from these. */
public final class AvailabilityParameters {
    public static final Parameter<Method> METHOD = Parameter.choice("method", "Method", Method.class).shownAs("METHOD")
            .help("stratified-dpfs, dpfs, monte-carlo or enumerate.").byDefault(Method.STRATIFIED_DPFS.word())
            .labelling(Map.of("stratified-dpfs", "Stratified DPFS", "dpfs", "DPFS", "monte-carlo", "Monte Carlo"))
            .advanced();

    public static final Parameter<Boolean> AS_PUBLISHED = Parameter.flag("as-published", "As published")
            .help("Use dpfs as its paper has it, as a baseline. Its intervals can be too narrow.").advanced();

    public static final Parameter<Long> CYCLES = Parameter.integer("cycles", "Cycles", 1, Long.MAX_VALUE)
            .help("Stop after so many cycles, replications or states. stratified-dpfs then only samples.").advanced();

    public static final Parameter<Double> PRECISION = Parameter.share("precision", "Precision")
            .help("Stop when every interval is this narrow on each side. Default: 10%, unless ", CYCLES.ref(),
                    " is given.");

    public static final Parameter<Double> MAX_SECONDS = Parameter.positive("max-seconds", "Stop after").in("s")
            .shownAs("S")
            .help("Stop after so long. Default: 180, unless ", CYCLES.ref(), " or a finer ", PRECISION.ref(),
                    " is given.")
            .advanced();

    public static final Parameter<Long> SEED = Parameter.integer("seed", "Seed", Long.MIN_VALUE, Long.MAX_VALUE)
            .help("The seed of the random numbers.").byDefault("1").advanced();

    public static final Parameter<String> DEMAND = Parameter.text("demand", "Only demands").repeated().shownAs("ID")
            .referringTo(ElementRef.DEMAND).help("Aim at this demand and report it, not all.");

    public static final Parameter<Revert> REVERT = Parameter.choice("revert", "Revert", Revert.class).shownAs("WHEN")
            .help("When moved demands go back to their working routes: all-repaired, each-repair or never.")
            .byDefault(Revert.ALL_REPAIRED.word()).advanced();

    public static final Parameter<Boolean> REPLICATIONS = Parameter.flag("replications", "Replications")
            .help("Use independent replications even where cycles would do.").advanced();

    public static final Parameter<Double> WARM_UP = hours("warm-up", "Warm-up")
            .help("How long routes drift in a replication, at most.").advanced();

    public static final Parameter<Double> MTTF = hours("mttf", "MTTF")
            .help("The mean time to failure of links that have none.");

    public static final Parameter<Double> CUT_RATE = Parameter.positive("cuts-per-1000km-year", "Cuts/1000 km")
            .in("a year").help("The cuts in a year on 1000 km, for links without a time to failure. Where a link has a"
                    + " length, this goes before ", MTTF.ref(), ".").advanced();

    public static final Parameter<Double> MTTR = hours("mttr", "MTTR")
            .help("The mean time to repair of whatever fails and has none.");

    public static final Parameter<Double> SWITCH_MS = Parameter.number("switch-ms", "Switch time", 0, 3_600_000)
            .in("ms").shownAs("MS").help("The outage of each switch of 1+1 protection.").byDefault("0");

    public static final Parameter<Double> RESTORE_S = Parameter.number("restore-s", "Restore time", 0, 86_400)
            .in("s").shownAs("S").help("The outage of each restoration by the algorithm.").byDefault("0");

    public static final Parameter<Boolean> ALGORITHM_TIMES = Parameter.flag("algorithm-times", "Algorithm's times")
            .help("Count the algorithm's own times, where it gives any, in place of ", RESTORE_S.ref(), ".")
            .advanced();

    public static final Parameter<Double> REQUIRE = CommonParameters.REQUIRE
            .help("Fail unless every demand is shown to have this availability, such as 99.999%.");

    /** In the order in which they are shown. */
    public static final List<Parameter<?>> ALL = List.of(METHOD, AS_PUBLISHED, PRECISION, CYCLES, MAX_SECONDS, SEED,
            DEMAND, REVERT, REPLICATIONS, WARM_UP, MTTF, CUT_RATE, MTTR, SWITCH_MS, RESTORE_S, ALGORITHM_TIMES,
            CommonParameters.BY,
            CommonParameters.ALGORITHM.help("The one algorithm that restores after each failure and repair."), REQUIRE,
            CommonParameters.THREADS);

    private AvailabilityParameters() {
    }

    private static Parameter<Double> hours(String key, String label) {
        return Parameter.positive(key, label).in("h").shownAs("HOURS");
    }
}
