package org.respan.study.planning.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.study.CommonParameters;
import org.respan.study.Parameter;
import org.respan.study.StudyRequest;
import org.respan.study.planning.Price;
import org.respan.study.planning.Schemes;
import org.respan.study.planning.Terms;

/** What a plan must meet, and how long to look for it. */
public final class PlanParameters {
    private static final String ALL = "all";
    /** The key of the parameter of reading that scales the demands. */
    private static final String GROWTH = "growth";

    static final Parameter<String> SCHEME = Parameter.choice("scheme", "Scheme",
            () -> Stream.concat(Schemes.installed().ids().stream(), Stream.of(ALL)).toList()).list().required()
            .labelling(Map.of("p-cycle", "p-Cycle"))
            .help("span, p-cycle, path, shared-path, dedicated or protection-link. Several, or all, are compared."
                    + " Or regenerators, by itself.");

    static final Parameter<Path> OUT = Parameter.networkOutput("out", "Write to").advanced()
            .help("Write the network with the plan applied, and sweep it. The extension chooses the format.");

    static final Parameter<Boolean> CARRY_ALL = Parameter.flag("carry-all", "Carry all traffic")
            .help("Also buy the working capacity that unrouted demands need, and store their routes. Growth implies"
                    + " it.");
    static final Parameter<Boolean> MOVE_ROUTES = Parameter.flag("move-routes", "Move blocking routes").advanced()
            .help("For dedicated and shared-path: move a working route that blocks every backup, unless the file gives"
                    + " it.");
    public static final Parameter<Price> COST = Parameter.choice("cost", "Cost", Price.class).shownAs("PRICE")
            .byDefault(Terms.DEFAULT.price().word()).labelling(Map.of("km", "Length", "file", "As in the file"))
            .help("What one channel on one link costs: channels (1), km (its length) or file (its cost column).");

    public static final Parameter<Long> MODULE = Parameter.integer("module", "Module", 1, Terms.MOST_CHANNELS)
            .in("channels").byDefault(String.valueOf(Terms.DEFAULT.module())).advanced()
            .help("Buy in whole modules of so many channels.");

    static final Parameter<Long> MAX_HOPS = Parameter.integer("max-hops", "Most hops", 1, Integer.MAX_VALUE).advanced()
            .help("The most hops of a restoration path, a backup route or a cycle.");

    static final Parameter<Double> MAX_KM = Parameter.positive("max-km", "Greatest length").in("km").shownAs("KM")
            .advanced().help("The greatest length of a restoration path, a backup route or a cycle.");

    static final Parameter<Double> LEVEL = Parameter.share("level", "Target level").shownAs("LEVEL").byDefault("100%")
            .advanced().help("The share of each failure's channels that must come back.");

    static final Parameter<Path> CANDIDATES = Parameter.file("candidates", "Candidate links").advanced()
            .help("For protection-link: a table of the links that could be built. Default: links between nodes that"
                    + " are near.");

    static final Parameter<Double> BUDGET = Parameter.number("budget", "Budget", 0, Double.POSITIVE_INFINITY)
            .shownAs("COST").advanced().help("For protection-link: the most to spend. Default: no limit.");

    public static final Parameter<Double> MAX_SECONDS = Parameter.positive("max-seconds", "Search time").in("s")
            .shownAs("S").byDefault(String.valueOf(Terms.DEFAULT.time().toSeconds())).advanced()
            .help("Give the best plan that can be found and confirmed in this time.");

    static final Parameter<Double> GAP = Parameter.share("gap", "Stop at a gap of").byDefault("0%").advanced()
            .help("Stop once the cost is within this of the bound, such as 2%.");

    static final List<Parameter<?>> DECLARED = List.of(SCHEME, OUT, CommonParameters.FAILURES, CommonParameters.GIVEN,
            CARRY_ALL, MOVE_ROUTES, COST, MODULE, MAX_HOPS, MAX_KM, LEVEL, CANDIDATES, BUDGET, MAX_SECONDS, GAP,
            CommonParameters.REQUIRE.help("Fail if traffic is unrouted, or a failure is left out or restored below this"
                    + " level on the planned network."), CommonParameters.BY.advanced(),
            CommonParameters.THREADS);

    private PlanParameters() {
    }

    /** The ids of the chosen schemes. Refuses parameters that don't go with them, so that a slip costs no search. */
    static List<String> schemes(StudyRequest request, Schemes installed) {
        List<String> ids = request.all(SCHEME).stream()
                .flatMap(id -> id.equals(ALL) ? installed.capacityIds().stream() : Stream.of(id)).distinct().toList();
        if (ids.size() > 1 && ids.stream().anyMatch(id -> installed.get(id).placesRegenerators())) {
            throw new InputException(Notice.of("A scheme that places regenerators can't be compared with those that buy"
                    + " capacity.").withRemedy("Plan the capacity first, with ", OUT.ref(), ", and then the"
                            + " regenerators on the network that is written."));
        }
        if ((request.isGiven(BUDGET) || request.isGiven(CANDIDATES))
                && ids.stream().noneMatch(id -> installed.get(id).choosesLinks())) {
            throw new InputException(Notice.of(BUDGET.ref(), " and ", CANDIDATES.ref(),
                    " are for a scheme that chooses among new links, such as protection-link."));
        }
        if (request.get(MOVE_ROUTES) && ids.stream().noneMatch(id -> installed.get(id).movesRoutes())) {
            throw new InputException(Notice.of(MOVE_ROUTES.ref(),
                    " is for a scheme whose backups a working route can block, such as dedicated or shared-path."));
        }
        if (request.isGiven(OUT) && ids.size() > 1) {
            throw new InputException(Notice.of(OUT.ref(), " writes one plan, and ", SCHEME.ref(), " names ", ids.size(),
                    ".").withRemedy("Choose one."));
        }
        return ids;
    }

    /** The terms without the candidates and the movable demands, which take files to know. */
    static Terms terms(StudyRequest request) {
        Terms terms = Terms.DEFAULT.withPrice(request.get(COST)).withModule(request.get(MODULE))
                .withLevel(request.get(LEVEL)).withSeconds(request.get(MAX_SECONDS)).withGap(request.get(GAP))
                .withCarryAll(request.get(CARRY_ALL) || !request.texts(GROWTH).isEmpty());
        terms = request.find(MAX_HOPS).map(Long::intValue).map(terms::withMostHops).orElse(terms);
        terms = request.find(MAX_KM).map(terms::withMostKm).orElse(terms);
        return request.find(BUDGET).map(terms::withBudget).orElse(terms);
    }
}
