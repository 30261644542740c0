package org.respan.presentation.internal;

import static org.respan.presentation.internal.AlgorithmLabels.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.respan.core.algorithm.Detail;
import org.respan.core.algorithm.Kind;
import org.respan.core.algorithm.Range;
import org.respan.core.graph.Graph;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.result.Result;
import org.respan.core.run.Setup;
import org.respan.model.Protection;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.report.Run;
import org.respan.report.table.Column;
import org.respan.report.table.Table;
import org.respan.study.sweep.FailureSet;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.SweepResult;

/**
 * Holds each run of a comparison to an optimum among the runs, if one played by the same rules: the same kind of
 * restoration, the same failures and the same hop limit.
 */
public final class Yardstick {
    /** The option of the optima and the protocols. */
    public static final String HOP_LIMIT = "hop_limit";

    private static final String SPAN = "optimal-span";
    private static final String PATH = "optimal-path";

    /** The optima that take a hop limit. */
    public static final List<String> WITH_HOP_LIMIT = List.of(SPAN, PATH);

    /** The optimum of one cut without limits. It adds a note wherever it had several cuts. */
    private static final String ONE_CUT = "min-cost-flow";
    private static final int NO_HOP_LIMIT = Integer.MAX_VALUE;
    /** The protocols' default, which stands for no limit. */
    private static final int AS_GOOD_AS_NONE = 255;

    private final List<Summary> runs;
    /** Whether no failure takes more than one link. */
    private final boolean singleCuts;
    private final List<Summary> answered;
    private final List<Summary> optima;
    /** By the place of a run, that of its optimum; -1 if it has none. */
    private final int[] optimumOf;

    private Yardstick(List<Summary> runs, boolean singleCuts) {
        this.runs = runs;
        this.singleCuts = singleCuts;
        answered = runs.stream().filter(run -> run.measures().isPresent() && run.answered() > 0).toList();
        boolean hasSpan = answered.stream().anyMatch(run -> run.run().algorithm().equals(SPAN));
        optima = answered.stream().filter(run -> mayBeOptimum(run.run().algorithm())
                && (!run.run().algorithm().equals(ONE_CUT) || !hasSpan && run.notes().isEmpty()
                        && !run.scope().network().orElseThrow().demands().hasLimits())).toList();
        optimumOf = runs.stream().mapToInt(run -> optima.stream()
                .filter(best -> answered.contains(run) && !optima.contains(run) && isFair(run, best))
                .mapToInt(runs::indexOf).findFirst().orElse(-1)).toArray();
        for (int best : optimumOf.clone()) {
            if (best >= 0) {
                optimumOf[best] = best;
            }
        }
    }

    /** For runs on one failure. */
    public static Yardstick ofRestorations(List<Run<Result>> runs) {
        return new Yardstick(runs.stream().map(Summary::ofRestoration).toList(), runs.stream()
                .flatMap(run -> run.result().restoration().stream()).allMatch(done -> cutLinks(done.failure()) <= 1));
    }

    /** For sweeps of the same scenarios. */
    public static Yardstick ofSweeps(Scenarios scenarios, List<Summary> runs) {
        return new Yardstick(runs, cutLinks(scenarios.given()) == 0
                && Set.of(FailureSet.LINKS, FailureSet.FIBRES).containsAll(scenarios.sets()));
    }

    /** A link that the file has down counts only if it carries traffic. */
    private static long cutLinks(Failure failure) {
        Failure whole = failure.plus(failure.network().alreadyDown());
        return IntStream.range(0, whole.touchedCount()).map(whole::touchedArc)
                .filter(arc -> failure.network().working(arc) > 0 || !failure.network().alreadyDown().touches(arc))
                .map(Graph::link).distinct().count();
    }

    List<Summary> runs() {
        return runs;
    }

    /** Whether some failures would make an optimum the yardstick of an algorithm. */
    public static boolean mayBeHeldTo(Setup setup, Setup optimum) {
        Kind kind = setup.algorithm().kind();
        return kind == optimum.algorithm().kind() || kind == Kind.SPAN && takesNodes(setup);
    }

    private static boolean takesNodes(Setup setup) {
        return setup.algorithm().range().contains(Range.NODE);
    }

    /** Whether runs of an algorithm can be a yardstick. */
    public static boolean mayBeOptimum(String algorithm) {
        return algorithm.equals(SPAN) || algorithm.equals(PATH) || algorithm.equals(ONE_CUT);
    }

    private boolean isFair(Summary run, Summary best) {
        return kind(run) == kind(best) && run.facedTheSame(best) && !reusesHeldChannels(run)
                && (hopLimit(run) >= AS_GOOD_AS_NONE ? hopLimit(best) >= hopLimit(run)
                        : hopLimit(best) == hopLimit(run) && !limitsOnlyBypasses(run));
    }

    /** A bypass goes on using the rest of a 1+1+restore demand's route, which is closed to a new route. */
    private boolean reusesHeldChannels(Summary run) {
        Demands demands = run.scope().network().orElseThrow().demands();
        return bypassesNodes(run) && IntStream.range(0, demands.count())
                .anyMatch(demand -> demands.protection(demand) == Protection.ONE_PLUS_ONE_RESTORE);
    }

    /** Whether a run's hop limit bounds each bypass, where that of its optimum bounds the whole new route. */
    private boolean limitsOnlyBypasses(Summary run) {
        return bypassesNodes(run) || kind(run) == Kind.PATH
                && "true".equals(run.run().setup().options().texts().get("as_published"));
    }

    /** The kind of optimum that bounds a run. */
    private Kind kind(Summary run) {
        return bypassesNodes(run) ? Kind.PATH : run.run().setup().algorithm().kind();
    }

    /** A span protocol that takes nodes also goes round one that is dead or cut off, as no bypass of a cut can. */
    private boolean bypassesNodes(Summary run) {
        Setup setup = run.run().setup();
        return !singleCuts && setup.algorithm().kind() == Kind.SPAN && takesNodes(setup)
                && run.measures().filter(each -> each.times().isPresent() || each.messages().isPresent()).isPresent();
    }

    /** A limit that no route without a loop can reach is none. */
    private static int hopLimit(Summary run) {
        String text = run.run().setup().options().texts().getOrDefault(HOP_LIMIT, "");
        int nodes = run.scope().network().map(network -> network.graph().nodeCount()).orElse(0);
        return text.matches("\\d{1,9}") && Integer.parseInt(text) < nodes - 1 ? Integer.parseInt(text) : NO_HOP_LIMIT;
    }

    /** The most channels that an optimum may have left unrestored. A sweep has the mean over its failures. */
    private static double gap(Summary best) {
        List<Detail> details = best.run().result() instanceof SweepResult sweep ? sweep.details()
                : DetailTables.ofResult((Result) best.run().result());
        return best.answered() * details.stream().filter(detail -> detail.field().key().equals("gap_channels"))
                .mapToDouble(detail -> detail.value() instanceof Number gap ? gap.doubleValue() : 0).sum();
    }

    /** Whether any run is held to an optimum. */
    public boolean isUsed() {
        return IntStream.of(optimumOf).anyMatch(best -> best >= 0);
    }

    boolean isOptimum(Summary run) {
        return optima.contains(run);
    }

    /** The place of a run's optimum among the runs, which for an optimum in use is its own; -1 if it has none. */
    public int optimumOf(int place) {
        return optimumOf[place];
    }

    private Optional<Summary> optimum(int place) {
        return optimumOf[place] < 0 ? Optional.empty() : Optional.of(runs.get(optimumOf[place]));
    }

    /**
     * It is taken of the optimum's bound, so that one that is not proven flatters nobody. An optimum knows nothing of
     * wavelengths and reach, so only its count is a bound.
     */
    private Optional<Double> share(int place) {
        return optimum(place).map(best -> best.measures().orElseThrow().restoredByCount() + gap(best))
                .filter(most -> most > 0).map(most -> runs.get(place).measures().orElseThrow().restored() / most);
    }

    /** A table with a row for each run, and with each one's optimum and share after its own columns, if any has one. */
    public Table addTo(Table results) {
        return !isUsed() ? results : results.inserting(results.columns().size(),
                addColumns(Table.of("", "", IntStream.range(0, runs.size()).boxed().toList()), row -> row).build());
    }

    <T> Table.Builder<T> addColumns(Table.Builder<T> table, ToIntFunction<T> placeOfRun) {
        List<Kind> kinds = IntStream.of(optimumOf).filter(best -> best >= 0).mapToObj(best -> kind(runs.get(best)))
                .distinct().toList();
        return table.text("optimum", "Optimum",
                        row -> optimum(placeOfRun.applyAsInt(row)).map(best -> best.run().algorithm()))
                .referringTo(Column.ALGORITHM)
                .share("of_optimum", "Of " + (kinds.size() == 1 ? Words.word(kinds.get(0)) : "its") + " optimum",
                        row -> share(placeOfRun.applyAsInt(row)));
    }

    /** What the starred runs are the optimum of, and why a run of their kind has no share. */
    List<Notice> caption() {
        List<Notice> sentences = new ArrayList<>();
        if (optima.stream().anyMatch(best -> kind(best) == Kind.SPAN)) {
            sentences.add(Notice.of("* The optimum of span restoration: the most channels, then the fewest spare,"
                    + " over all bypasses between the two ends of a cut. Rerouting end to end may restore more."));
        }
        if (optima.stream().anyMatch(best -> kind(best) == Kind.PATH)) {
            sentences.add(Notice.of("* The optimum of path restoration: the most channels, then the fewest spare,"
                    + " over all routes from end to end, with demands split. Moving other traffic may restore more."));
        }
        addAbout(sentences, best -> optima.contains(best) && gap(best) > 0,
                "Not proven for ", ", so shares are of its bound.");
        addAbout(sentences, run -> !optima.isEmpty() && reusesHeldChannels(run), "No optimum bounds ",
                " here: it bypasses nodes, and goes on using channels that 1+1+restore demands hold.");
        addAbout(sentences, run -> !optima.isEmpty() && bypassesNodes(run) && !reusesHeldChannels(run),
                "Beyond single cuts, the yardstick of ", " is ", term(PATH), ", since it also bypasses nodes.");
        if (optima.stream().anyMatch(best -> best.measures().orElseThrow().blocking().isPresent())) {
            sentences.add(Notice.of(
                    "An optimum holds by count, and shares are of that count. Another run may light more."));
        }
        for (Kind kind : List.of(Kind.SPAN, Kind.PATH)) {
            addAbout(sentences, run -> lacksItsOptimum(run, kind) && !limitsOnlyBypasses(run), "There is no share for ",
                    ", since that needs ", term(kind == Kind.SPAN ? SPAN : PATH), " with the same hop limit.");
        }
        addAbout(sentences, run -> lacksItsOptimum(run, Kind.PATH) && limitsOnlyBypasses(run), "There is no share for ",
                ", where a hop limit bounds each bypass and not, as in ", term(PATH), ", the whole route.");
        if (optima.stream().noneMatch(best -> kind(best) == Kind.SPAN)
                && answered.stream().filter(run -> kind(run) == Kind.SPAN).count() > 1) {
            addAbout(sentences, run -> run.run().algorithm().equals(ONE_CUT), "With several cuts or with limits, ",
                    " is not the optimum: ", term(SPAN), " is.");
        }
        return sentences;
    }

    /** Whether only the hop limits keep a run from being held to an optimum. */
    private boolean lacksItsOptimum(Summary run, Kind kind) {
        return kind(run) == kind && optimumOf[runs.indexOf(run)] < 0 && !optima.contains(run)
                && !reusesHeldChannels(run)
                && optima.stream().anyMatch(best -> kind(best) == kind && run.facedTheSame(best));
    }

    private void addAbout(List<Notice> sentences, Predicate<Summary> which, String before, Object... after) {
        List<Term> names = answered.stream().filter(which).map(run -> run.run().term()).toList();
        if (!names.isEmpty()) {
            sentences.add(Notice.of(before, Words.noticeOfSome(names), Notice.of(after)));
        }
    }
}
