package org.respan.workbench.internal.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.respan.io.format.ReadingObserver;
import org.respan.model.Network;
import org.respan.model.TrafficType;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.InputException;
import org.respan.report.Report;
import org.respan.workbench.internal.document.NetworkSource;

/** A trial reading of a file: what it was taken for or why it was refused, and its columns and layers. */
final class ReadingPreview implements ReadingObserver {
    private final Map<String, List<SeenColumn>> columnsBySheet = new LinkedHashMap<>();
    private List<String> layers = List.of();
    private String headline = "";
    private List<String> remarks = List.of();
    private boolean readable;

    private ReadingPreview() {
    }

    /** Reads the file, on any thread. */
    static ReadingPreview of(OpenRequest request) {
        ReadingPreview preview = new ReadingPreview();
        try {
            preview.describe(request.read(preview));
        } catch (InputException e) {
            preview.headline = "It can't be read like this.";
            preview.remarks = List.of(withoutFile(e.text(ReadingDialog.WORDS), request));
        }
        return preview;
    }

    /** The dialog names the file in its first line. */
    private static String withoutFile(String refusal, OpenRequest request) {
        return Pattern.compile("(?m)^" + Pattern.quote(request.file().orElseThrow().toString()) + "[:,] (.)")
                .matcher(refusal).replaceAll(start -> Matcher.quoteReplacement(start.group(1)
                        .toUpperCase(Locale.ROOT)));
    }

    private void describe(NetworkSource source) {
        Network network = source.network();
        long channels = network.getTrafficTypes().stream().mapToLong(TrafficType::getChannels).sum();
        long sized = network.getLinks().stream().filter(link -> !link.getSystems().isEmpty()).count();
        readable = true;
        headline = source.origin().map(origin -> origin.format() + ": ").orElse("")
                + Words.count(network.getNodes().size(), "node") + ", " + Words.count(network.getLinks().size(), "link")
                + " (" + Words.count(sized) + " with a capacity), "
                + Words.count(network.getTrafficTypes().size(), "demand")
                + (channels == 0 ? "" : " of " + Words.count(channels, "channel")) + ", "
                + Words.count(network.getGroups().size(), "group") + ".";
        Report worded = source.remarks().worded(ReadingDialog.WORDS);
        remarks = Stream.of(worded.findings().stream(), worded.warnings().stream().map(each -> "Warning: " + each),
                Stream.concat(worded.assumptions().stream(), network.getAssumptions().stream())
                        .map(each -> "Assumed: " + each)).flatMap(lines -> lines).toList();
    }

    @Override
    public void column(SeenColumn column) {
        if (column.number() == 1) {
            columnsBySheet.put(column.sheet(), new ArrayList<>());
        }
        columnsBySheet.computeIfAbsent(column.sheet(), any -> new ArrayList<>()).add(column);
    }

    @Override
    public void layers(List<String> names) {
        layers = names;
    }

    List<SeenColumn> seenColumns() {
        return columnsBySheet.values().stream().flatMap(List::stream).toList();
    }

    List<String> seenLayers() {
        return layers;
    }

    boolean isReadable() {
        return readable;
    }

    String headline() {
        return headline;
    }

    List<String> remarks() {
        return remarks;
    }
}
