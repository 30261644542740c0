package org.respan.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.model.problem.ElementRef;
import org.respan.presentation.internal.AlgorithmLabels;
import org.respan.presentation.internal.ReportDate;
import org.respan.report.Report;
import org.respan.report.drawing.Drawing;
import org.respan.report.drawing.Figure;
import org.respan.report.drawing.Svg;
import org.respan.report.table.Column;

/** Lays a page out as HTML: findings, map, charts, tables, warnings, assumptions and the command. */
final class HtmlPage {
    private static final int PICTURE_WIDTH = 860;
    /** The characters that all scenes may take, and all replays. That keeps a page small enough to mail. */
    private static final int ROOM_FOR_SCENES = 2_000_000;

    private final Page page;
    private final Html html = new Html();
    private final AlgorithmLabels labels = new AlgorithmLabels();
    private final Set<Page.Choice> drawn = new HashSet<>();

    HtmlPage(Page page) {
        this.page = page;
    }

    String text(String command) {
        Report report = page.report.worded(new PageVocabulary(page.report.vocabulary()));
        String script = resource("page.js");
        head(script);
        html.open("body").open("main").element("h1", report.title());
        html.open("p", "id", "date").text("Run on ").element("time", ReportDate.text(page.date()), "datetime",
                page.date().truncatedTo(ChronoUnit.MINUTES).toString()).close("p");
        list("findings", report.findings());
        page.map.ifPresent(this::map);
        charts(page.chartsLast ? List.of() : page.charts);
        page.replays.forEach(each -> new HtmlReplay(each.title(), each.map().get(), each.replay(), PICTURE_WIDTH)
                .write(html, ROOM_FOR_SCENES / page.replays.size()));
        report.tables().forEach(table -> new HtmlTable(html, table, labels, this::canShow).write());
        charts(page.chartsLast ? page.charts : List.of());
        titledList("Warnings", report.warnings());
        titledList("Assumptions", report.assumptions());
        if (!command.isEmpty()) {
            html.open("section").element("h2", "To repeat it").element("pre", command, "id", "command")
                    .close("section");
        }
        return html.close("main").open("script").markup(script).close("script").close("body").close("html")
                .markup("\n").toString();
    }

    private void charts(List<Page.Picture> charts) {
        charts.forEach(chart -> html.open("section", "class", "chart").element("h2", chart.title())
                .markup(Svg.of(drawing(chart), chart.title())).close("section").markup("\n"));
    }

    private void head(String script) {
        // The policy lets only this page's own script run, and lets nothing be fetched.
        html.markup("<!DOCTYPE html>\n").open("html", "lang", "en").open("head").open("meta", "charset", "utf-8")
                .open("meta", "http-equiv", "Content-Security-Policy", "content", "default-src 'none'; img-src data:;"
                        + " style-src 'unsafe-inline'; script-src 'sha256-" + digest(script) + "'")
                .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .open("meta", "name", "generator", "content", "Respan").open("link", "rel", "icon", "href", "data:,")
                .element("title", page.report.title()).open("style").markup(resource("page.css")).close("style")
                .close("head").markup("\n");
    }

    private void map(Page.Picture map) {
        Drawing first = drawing(map);
        html.open("section", "id", "place").open("figure", "id", "map").open("figcaption")
                .element("h2", map.title()).markup("<button hidden>Clear</button>").close("figcaption")
                .open("div").markup(Svg.of(first, map.title())).close("div").close("figure").close("section")
                .markup("\n");
        int full = html.length() + ROOM_FOR_SCENES;
        page.scenes.forEach((choice, scene) -> {
            if (html.length() < full) {
                scene(choice, scene, first);
                drawn.add(choice);
            }
        });
        page.failures.forEach(this::members);
    }

    /** The base map is written once. The script copies as many shapes from the first picture as the scene says. */
    private void scene(Page.Choice choice, Page.Picture scene, Drawing first) {
        Drawing whole = drawing(scene);
        List<Drawing.Part> parts = whole.parts();
        int shared = 0;
        while (shared < Math.min(parts.size(), first.parts().size()) && parts.get(shared).subject() == null
                && parts.get(shared) == first.parts().get(shared)) {
            shared++;
        }
        Drawing.Builder rest = Drawing.builder();
        parts.subList(shared, parts.size()).forEach(part -> rest.add(part.subject(), part.shape()));
        html.open("template", "data-kind", choice.kind(), "data-id", choice.id(), "title", scene.title(), "data-shared",
                Integer.toString(shared)).markup(Svg.of(rest.build(whole.bounds()), scene.title())).close("template");
    }

    /** Tells the script which links a name stands for. */
    private void members(Failure failure) {
        Snapshot network = failure.network();
        html.open("template", "data-kind", "members", "data-id", failure.toString());
        IntStream.range(0, failure.touchedCount()).map(index -> Graph.link(failure.touchedArc(index))).distinct()
                .forEach(link -> html.open("data", "value", network.links().id(link)).close("data"));
        html.close("template");
    }

    private boolean canShow(Page.Choice choice) {
        return drawn.contains(choice) || page.map.isPresent()
                && List.of(Column.FAILURE, ElementRef.LINK, ElementRef.NODE, ElementRef.GROUP).contains(choice.kind());
    }

    private static Drawing drawing(Page.Picture picture) {
        Figure figure = picture.figure().get();
        return figure.draw(PICTURE_WIDTH, figure.heightAt(PICTURE_WIDTH));
    }

    private void titledList(String title, List<String> sentences) {
        if (!sentences.isEmpty()) {
            html.open("section").element("h2", title);
            list(title.toLowerCase(Locale.ROOT), sentences);
            html.close("section");
        }
    }

    private void list(String id, List<String> sentences) {
        html.open("ul", "id", id);
        sentences.forEach(sentence -> html.element("li", sentence));
        html.close("ul").markup("\n");
    }

    private static String resource(String name) {
        try (InputStream in = HtmlPage.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String digest(String text) {
        try {
            return Base64.getEncoder().encodeToString(
                    MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
