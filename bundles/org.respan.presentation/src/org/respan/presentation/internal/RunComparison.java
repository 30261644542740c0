package org.respan.presentation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.respan.core.result.Measures;
import org.respan.core.result.Times;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Rating;
import org.respan.report.table.Table;

/**
 * Lays runs side by side, for one failure or a sweep. It ranks by the channels that are lost, the displaced included,
 * and only runs that faced the same traffic: one that declined a hard failure would otherwise win.
 */
public final class RunComparison {

    private static final Comparator<Summary> BY_TRAFFIC_FACED = Comparator
            .comparingLong((Summary run) -> run.scope().withTraffic())
            .thenComparingLong(run -> measures(run).interrupted());

    /** So many names are as quick to read as a word for all of them. */
    private static final int FEW = 4;

    private final List<Summary> runs;
    private final List<Summary> answered;
    private final List<Summary> ranked;
    private final Yardstick yardstick;
    private final Optional<String> varied;

    public RunComparison(Yardstick yardstick) {
        this.yardstick = yardstick;
        runs = yardstick.runs();
        answered = runs.stream().filter(run -> run.measures().isPresent() && run.answered() > 0).toList();
        ranked = answered.stream().max(BY_TRAFFIC_FACED)
                .map(most -> answered.stream().filter(most::facedTheSame).toList()).orElse(List.of());
        varied = runs.stream().flatMap(run -> run.run().varied().stream()).findFirst();
    }

    /** Who loses the least and who is the fastest, then who is not ranked and who gave no answer. */
    public List<Notice> findings(Notice lead) {
        List<Notice> findings = new ArrayList<>();
        if (ranked.isEmpty()) {
            findings.add(Notice.of(lead, ", no algorithm gave an answer.").as(Notice.Kind.VERDICT));
        } else {
            List<Notice> ranking = ranking();
            findings.add(Notice.of(lead, ", ", ranking.get(0)).as(Notice.Kind.VERDICT));
            findings.addAll(ranking.subList(1, ranking.size()));
        }
        answered.stream().filter(run -> !ranked.contains(run)).forEach(run -> findings.add(Notice.of(run.run().term(),
                " is not ranked: it " + (run.scope().declined() > 0 ? run.taken() : "was stopped") + ".")
                .as(Notice.Kind.PARTIAL)));
        List<Summary> overLimit = answered.stream().filter(run -> measures(run).overLimit() > 0).toList();
        if (!overLimit.isEmpty()) {
            findings.add(Notice.of(names(overLimit), Phrases.verb(overLimit.size(), " carries", " carry")
                    + " some channels on routes that break their demand's limit. Those count as not restored.")
                    .as(Notice.Kind.CAUSE));
        }
        List<Summary> blocked = answered.stream().filter(run -> measures(run).blocked() > 0).toList();
        if (!blocked.isEmpty()) {
            findings.add(Notice.of("Wavelengths and reach block some channels that a count would restore with ",
                    names(blocked), ". Those count as not restored.").as(Notice.Kind.CAUSE));
        }
        timing().forEach(sentence -> findings.add(sentence.as(Notice.Kind.COST)));
        findings.addAll(Summary.excuses(runs));
        return findings;
    }

    /** The first sentence goes on from the lead. */
    private List<Notice> ranking() {
        long least = ranked.stream().mapToLong(run -> measures(run).lost()).min().orElseThrow();
        List<Summary> leaders = ranked.stream().filter(run -> measures(run).lost() == least).toList();
        Summary first = leaders.get(0);
        Measures best = measures(first);
        String start = "";
        if (first.scope().declined() > 0) {
            start += "no run takes every failure: the best " + first.taken() + ". Over those, ";
        }
        if (DownTraffic.beyondReach(best) > 0) {
            start += DownTraffic.beyondReach(best.terminating(), best.unprotected()) + ", whatever the algorithm; ";
        }
        List<Summary> displacing = ranked.stream().filter(run -> measures(run).displaced() > 0).toList();
        if (displacing.isEmpty()) {
            return List.of(Notice.of(start, best.interrupted() == 0 ? "nothing is interrupted that could be restored"
                    : Notice.of(who(leaders, "restore", "the most: "), DownTraffic.restored(best)), "."));
        }
        List<Notice> sentences = new ArrayList<>(List.of(Notice.of(start, who(leaders, "lose", "the least: "),
                Phrases.count(least, best.unprotected() > 0 ? "protected channel" : "channel")
                + (best.terminating() > 0 ? " in transit" : "") + ", counting those that are displaced.")));
        displacing.forEach(run -> sentences.add(Notice.of(run.run().term(), " restores ",
                DownTraffic.restored(measures(run)), ", and displaces ", Formats.count(measures(run).displaced()),
                " that no failure hit.")));
        return sentences;
    }

    /** Such as "A and B restore the most: ". Nobody is called the best where nobody is worse. */
    private Notice who(List<Summary> leaders, String verb, String superlative) {
        if (leaders.size() == runs.size()) {
            return Notice.of("every run " + verb + "s ");
        }
        return Notice.of(names(leaders), " " + verb + Phrases.verb(leaders.size(), "s ", " ")
                + (leaders.size() == ranked.size() && ranked.size() < answered.size() ? "" : superlative));
    }

    private List<Notice> timing() {
        List<Notice> sentences = new ArrayList<>();
        List<Summary> timed = ranked.stream().filter(run -> run.times().isPresent()).toList();
        if (timed.size() > 1) {
            sentences.add(Notice.of("Of those with times, ", levelAgainstTime(paretoFront(timed)),
                    timed.get(0).answered() > 1 ? " on average." : "."));
        }
        List<Summary> late = answered.stream().filter(run -> !run.inTime().orElse(true)).toList();
        if (!late.isEmpty()) {
            boolean partly = late.stream().anyMatch(run -> measures(run).lost() + run.scope().declined() > 0);
            boolean everyRun = late.size() > FEW && answered.stream().noneMatch(run -> run.inTime().orElse(false));
            sentences.add(Notice.of("The target of 2 s", partly ? ", which needs full restoration," : "",
                    " is missed by ", everyRun ? "every run with times" : names(late), "."));
        }
        return sentences;
    }

    /** The run that restores the most, the soonest among equals, and then each that is sooner than all before it. */
    private static List<Summary> paretoFront(List<Summary> timed) {
        List<Summary> front = new ArrayList<>();
        for (Summary run : timed.stream().sorted(Comparator.comparingLong((Summary each) -> measures(each).lost())
                .thenComparingLong(RunComparison::lastNanos)).toList()) {
            if (front.isEmpty() || lastNanos(run) < lastNanos(front.get(front.size() - 1))) {
                front.add(run);
            }
        }
        return front;
    }

    private static long lastNanos(Summary run) {
        return run.times().orElseThrow().lastNanos();
    }

    private static Notice levelAgainstTime(List<Summary> front) {
        if (front.size() == 1) {
            return Notice.of(front.get(0).run().term(), " restores the most soonest: ", levelInTime(front.get(0)));
        }
        return Notice.of("the fastest does not restore the most: ", Words.noticeOfAll(front.stream()
                .map(run -> Notice.of(run.run().term(), " restores ", levelInTime(run))).toList()));
    }

    private static String levelInTime(Summary run) {
        return Formats.percent(measures(run).level()) + " in " + Phrases.ms(run.times().orElseThrow().lastMs());
    }

    private static Notice names(List<Summary> some) {
        return Words.noticeOfSome(some.stream().map(run -> run.run().term()).toList());
    }

    private static Measures measures(Summary run) {
        return run.measures().orElseThrow();
    }

    /** What each run restores and at what cost, with room for more columns. */
    public Table.Builder<Summary> columns() {
        return yardstick.addColumns(named(runs), runs::indexOf)
                .text("status", "Status", run -> runs.size() == answered.size() ? "" : run.status().word())
                .rated(run -> Rating.of(run.status()))
                .list("range", "Range", run -> Phrases.range(run.run().setup().algorithm()));
    }

    private Table.Builder<Summary> named(List<Summary> rows) {
        return Summary.measures(Table.of("comparison", "Algorithms side by side", rows)
                .text("algorithm", "Algorithm", run -> run.run().algorithm() + (yardstick.isOptimum(run) ? " *" : ""))
                .referringTo(Column.ALGORITHM)
                .text("value", "", run -> run.run().value()).headed(AlgorithmLabels.optionTerm(varied.orElse("")))
                .count("declined", "Declined", run -> run.measures().map(any -> run.scope().declined())),
                Summary::measures);
    }

    /** How to read the table of {@link #columns}. */
    public Notice caption() {
        List<Notice> sentences = new ArrayList<>(yardstick.caption());
        if (isAnyDeclined()) {
            sentences.add(Notice.of("Declined: failures that hit traffic and are not in the run's figures."));
        }
        return Words.joined(" ", sentences);
    }

    private boolean isAnyDeclined() {
        return answered.stream().anyMatch(run -> run.scope().declined() > 0);
    }

    /** The times and messages of the runs that have any. */
    public Table protocols() {
        return named(answered.stream().filter(run -> run.times().isPresent() || measures(run).messages().isPresent())
                .toList()).flag("meets_target", "Within 2 s", Summary::inTime)
                .rated(run -> Rating.of(run.inTime().orElseThrow())).build()
                .select("algorithm", "value", "declined", "level", "displaced", "unprotected", "first_ms", "mean_ms",
                        "last_ms", "meets_target", "messages_until_restored", "messages")
                .withoutZeros("declined", "displaced", "unprotected").withoutEmptyColumns()
                .titled("Times and messages");
    }

    /** If an option is varied, the time and the level by its value, with a column for each algorithm. */
    public List<Table> byValue() {
        List<Summary> series = runs.stream().filter(run -> run.run().varied().isPresent()).toList();
        List<Table> tables = new ArrayList<>();
        if (series.stream().anyMatch(run -> run.times().isPresent())) {
            tables.add(pivot(series, "last_ms_by_value", "Time of the last channel", Column.Type.NUMBER, "ms",
                    run -> run.times().map(Times::lastMs)));
        }
        tables.add(pivot(series, "level_by_value", "Restoration level", Column.Type.SHARE, "",
                run -> run.measures().map(Measures::level)));
        if (series.stream().anyMatch(run -> run.measures().filter(each -> each.displaced() > 0).isPresent())) {
            tables.add(pivot(series, "displaced_by_value", "Displaced", Column.Type.NUMBER, "ch",
                    run -> run.measures().map(each -> (double) each.displaced())));
        }
        return tables;
    }

    private Table pivot(List<Summary> series, String key, String title, Column.Type type, String unit,
            Function<Summary, Optional<Double>> figure) {
        Term option = AlgorithmLabels.optionTerm(varied.orElse(""));
        Table.Builder<String> table = Table.of(key, title,
                series.stream().flatMap(run -> run.run().value().stream()).distinct().toList())
                .text("value", "", value -> value).headed(option);
        series.stream().map(run -> run.run().algorithm()).distinct().forEach(id -> table.column(
                Column.of(id, id, type).in(unit).rounded(1), value -> series.stream()
                        .filter(run -> run.run().algorithm().equals(id) && run.run().value().equals(Optional.of(value)))
                        .findFirst().filter(ranked::contains).flatMap(figure))
                .headed(AlgorithmLabels.term(id)));
        return table.build().titled(Notice.of(title, ", by ", option))
                .captioned(series.stream().anyMatch(run -> answered.contains(run) && !ranked.contains(run))
                        ? "A run that is not ranked has no figure here." : "");
    }
}
