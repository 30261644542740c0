package org.respan.workbench.internal.replay;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.respan.core.algorithm.TraceEvent;
import org.respan.core.network.Failure;
import org.respan.core.result.Restoration;
import org.respan.core.result.Result;
import org.respan.core.run.Restorations;
import org.respan.core.run.Setup;
import org.respan.model.problem.InputException;
import org.respan.report.RestorationTables;
import org.respan.report.Run;
import org.respan.report.chart.Charts;
import org.respan.report.chart.LineChart;
import org.respan.report.map.Replay;
import org.respan.report.table.Table;
import org.respan.workbench.Background;
import org.respan.workbench.FigurePane;
import org.respan.workbench.ReportTable;
import org.respan.workbench.internal.session.Playhead;
import org.respan.workbench.internal.session.WhatIf;
import org.respan.workbench.internal.session.WindowSession;
import org.respan.workbench.internal.whatif.AlgorithmChoice;

/** Runs the what-if's algorithm again for its trace, and shows that with the level over time, at the playhead. */
final class ReplayPane extends Composite {
    private final WhatIf whatIf;
    private final Playhead playhead;
    private final Background background = new Background(this);
    private final SashForm sash;
    private final ReportTable events;
    private final FigurePane chart;
    private Optional<Traced> traced = Optional.empty();

    private record Traced(Replay replay, List<TraceEvent> events, Table table, Optional<LineChart> level) {
    }

    ReplayPane(Composite parent, WindowSession session) {
        super(parent, SWT.NONE);
        whatIf = session.whatIf();
        playhead = session.playhead();
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 2).extendedMargins(0, 0, 2, 0).applyTo(this);
        GridDataFactory.swtDefaults().indent(6, 0).applyTo(new AlgorithmChoice(this, whatIf).combo());
        ReplayControls player = new ReplayControls(this, playhead);
        GridDataFactory.fillDefaults().grab(true, false).indent(6, 0).applyTo(player);
        sash = new SashForm(this, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(sash);
        events = new ReportTable(sash);
        chart = new FigurePane(sash);
        sash.setWeights(72, 28);
        events.onSelect(row -> traced.ifPresent(found -> {
            TraceEvent event = found.events.get(row);
            player.stopAt((event.startNanos() + event.endNanos()) / 2);
            events.select(row);
        }));
        playhead.listen(this, () -> { }, this::timeChanged);
    }

    void follow() {
        stop();
        say(whatIf.answer().map(answer -> answer.report().findings().get(0)).orElse(whatIf.whyNoAnswer()));
        whatIf.restoration().ifPresent(any -> {
            Failure failure = whatIf.failure().orElseThrow();
            Setup setup = whatIf.answer().orElseThrow().run().setup();
            say("Tracing " + setup.algorithm().label() + "…");
            background.start("The trace", monitor -> trace(Run.of(setup,
                    Restorations.restore(failure, setup, true, monitor))), this::show, this::say);
        });
    }

    void stop() {
        background.abandon();
        traced = Optional.empty();
        playhead.load(Optional.empty());
    }

    private static Traced trace(Run<Result> run) {
        Restoration done = run.result().restoration()
                .orElseThrow(() -> new InputException(run.result().reasonNotice()));
        Replay replay = Replay.of(done).orElseThrow(() -> new InputException(done.measures().messages().isPresent()
                ? run.term().label() + " has nothing to do after this failure."
                : run.term().label() + " sends no messages. Choose a protocol to replay, such as Two Prong."));
        return new Traced(replay, done.trace(), RestorationTables.trace(done)
                .select("start_ms", "type", "name", "node", "nodes", "end_ms", "text"),
                Charts.levelOverTime(List.of(run)));
    }

    private void say(String message) {
        sash.setMaximizedControl(chart);
        chart.say(message);
    }

    private void show(Traced found) {
        traced = Optional.of(found);
        events.show(found.table);
        sash.setMaximizedControl(null);
        playhead.load(Optional.of(found.replay));
        timeChanged();
    }

    private void timeChanged() {
        traced.ifPresent(found -> {
            events.select(found.replay.begun(playhead.nanos()) - 1);
            found.level.ifPresentOrElse(level -> chart.show(level.rule("", playhead.nanos() / 1e6)),
                    () -> chart.say("Nothing is restored."));
        });
    }
}
