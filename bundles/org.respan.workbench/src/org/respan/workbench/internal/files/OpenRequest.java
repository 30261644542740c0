package org.respan.workbench.internal.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.respan.io.NetworkFiles;
import org.respan.io.Reading;
import org.respan.io.format.ReadingObserver;
import org.respan.model.Network;
import org.respan.model.problem.InputException;
import org.respan.presentation.internal.shell.FlagVocabulary;
import org.respan.report.Report;
import org.respan.study.Answer;
import org.respan.study.InstalledStudy;
import org.respan.study.Parameter;
import org.respan.study.StudyContext;
import org.respan.study.StudyDefinition;
import org.respan.study.StudyRequest;
import org.respan.study.internal.PreparedNetwork;
import org.respan.study.internal.ReadingParameters;
import org.respan.workbench.internal.document.NetworkOrigin;
import org.respan.workbench.internal.document.NetworkSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A network to open and how to read it, as {@code respan workbench} takes them. */
public final class OpenRequest {
    private final Optional<Path> file;
    /** The texts of the {@link ReadingParameters} that are given, by their keys. */
    private final Map<String, String> given;
    private Optional<FutureTask<NetworkSource>> ahead = Optional.empty();

    /** A study with no parameters but those of reading, which every study has. */
    private static final class ReadingOnly implements StudyDefinition {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of();
        }

        @Override
        public Answer run(StudyContext context) {
            throw new UnsupportedOperationException("Opening a network asks no question.");
        }
    }

    private OpenRequest(Optional<Path> file, Map<String, String> given) {
        this.file = file;
        this.given = Map.copyOf(given);
    }

    /** A file or a folder of tables, as it is. */
    public static OpenRequest of(Path file) {
        return new OpenRequest(Optional.of(file), Map.of());
    }

    /** A file with the options that it was last opened with. */
    static OpenRequest ofRecent(Path file) {
        return new OpenRequest(Optional.of(file), RecentFiles.optionsOf(file));
    }

    /**
     * Reads the arguments that follow {@code workbench}.
     *
     * @throws InputException if they are wrong
     */
    public static OpenRequest parse(List<String> arguments) {
        // The usual cases are spared the time that picocli takes to start.
        if (arguments.isEmpty() || arguments.size() == 1 && !arguments.get(0).startsWith("-")) {
            return new OpenRequest(arguments.stream().findFirst().map(Path::of), Map.of());
        }
        CommandSpec command = CommandSpec.create().addPositional(
                PositionalParamSpec.builder().paramLabel("NETWORK").index("0").arity("0..1").type(Path.class).build());
        ReadingParameters.ALL.stream().filter(each -> each != ReadingParameters.GROWTH).forEach(each -> command
                .addOption(OptionSpec.builder("--" + each.key()).paramLabel(each.placeholder()).type(String.class)
                        .build()));
        try {
            CommandLine.ParseResult parsed = new CommandLine(command).setExpandAtFiles(false)
                    .parseArgs(arguments.toArray(String[]::new));
            if (!parsed.hasMatchedPositional(0)) {
                throw new InputException("The options need a network to apply to.");
            }
            return of(parsed.matchedPositional(0).<Path>getValue()).with(parsed.matchedOptions().stream().collect(
                    Collectors.toMap(option -> option.longestName().substring(2), OptionSpec::<String>getValue)));
        } catch (CommandLine.ParameterException e) {
            throw new InputException(e.getMessage() + ". See respan workbench --help.");
        } catch (InputException e) {
            throw new InputException(e.text(FlagVocabulary.FLAGS));
        }
    }

    /** The text of a parameter of reading; empty if it is not given. */
    String text(Parameter<?> parameter) {
        return given.getOrDefault(parameter.key(), "");
    }

    /**
     * The same file with these texts for some parameters of reading, by their keys. An empty one is not given.
     *
     * @throws InputException if one is wrong in itself
     */
    OpenRequest with(Map<String, String> texts) {
        Map<String, String> all = new HashMap<>(given);
        all.putAll(texts);
        all.values().removeIf(String::isEmpty);
        OpenRequest changed = new OpenRequest(file, all);
        changed.request().check();
        ReadingParameters.options(changed.request());
        return changed;
    }

    private StudyRequest request() {
        StudyRequest request = InstalledStudy.of("workbench", new ReadingOnly()).on(file.orElseThrow());
        for (Map.Entry<String, String> each : given.entrySet()) {
            request = request.with(each.getKey(), each.getValue());
        }
        return request;
    }

    public Optional<Path> file() {
        return file;
    }

    /**
     * Reads the network, on any thread.
     *
     * @throws InputException with the message that the command line gives
     */
    NetworkSource read() {
        Optional<FutureTask<NetworkSource>> begun = ahead;
        ahead = Optional.empty();
        try {
            return begun.isPresent() ? begun.get().get() : readNow();
        } catch (ExecutionException | InterruptedException e) {
            // Reading again throws the cause as it is.
            return readNow();
        }
    }

    /** Begins to read, so that this and the window's start take their time together. */
    public void readAhead() {
        ahead = file.map(any -> new FutureTask<>(this::readNow));
        ahead.ifPresent(task -> new Thread(task, "respan-read").start());
    }

    /** What {@link #readAhead} has read, if it is done and has succeeded. Nothing is waited for. */
    Optional<NetworkSource> readAlready() {
        if (ahead.filter(FutureTask::isDone).isEmpty()) {
            return Optional.empty();
        }
        try {
            NetworkSource source = ahead.orElseThrow().get();
            ahead = Optional.empty();
            return Optional.of(source);
        } catch (ExecutionException | InterruptedException e) {
            return Optional.empty();
        }
    }

    private NetworkSource readNow() {
        return read(ReadingObserver.NONE);
    }

    /** As {@link #read()}, and tells an observer what the file offers to choose from. */
    NetworkSource read(ReadingObserver observer) {
        Path path = file.orElseThrow();
        StudyRequest request = request();
        boolean asItIs = request.get(ReadingParameters.UNIT) == 1 && Stream.of(ReadingParameters.SPARE,
                ReadingParameters.DEMANDS, ReadingParameters.OPPOSITE_LINKS).noneMatch(request::isGiven);
        // A network that the options have changed is not its file's any more, and Save must not overwrite that.
        Optional<Path> own = Optional.of(path.toAbsolutePath().normalize())
                .filter(each -> asItIs && UncheckedFiles.matches(each));
        Reading reading;
        try {
            reading = NetworkFiles.read(path, ReadingParameters.options(request), observer);
        } catch (InputException refusal) {
            // Work that was saved with errors in it opens, so that they can be mended.
            return new NetworkSource(own.flatMap(UncheckedFiles::read).orElseThrow(() -> refusal), own, false);
        }
        Network network = reading.network();
        Report.Builder filling = PreparedNetwork.remarksOf(reading).extend();
        PreparedNetwork.fill(request, network, filling);
        Report all = filling.build();
        // The assumptions that the network stores are reported from its snapshot, so that an edit can remove them.
        Report remarks = all.blank().findingNotices(all.findingNotices()).warningNotices(all.warningNotices())
                .assumptionNotices(all.assumptionNotices().stream()
                        .filter(each -> !network.getAssumptions().contains(each.toString())).toList()).build();
        Optional<Path> demands = ReadingParameters.demandFile(request);
        Map<String, String> options = new HashMap<>(given);
        demands.ifPresent(table -> options.put(ReadingParameters.DEMANDS.key(), table.toAbsolutePath().toString()));
        return new NetworkSource(network, own, false, remarks, Stream.concat(Stream.of(path), demands.stream())
                .toList(),
                Optional.of(new NetworkOrigin(path.toAbsolutePath().normalize(), reading.format(),
                        Map.copyOf(options))));
    }
}
