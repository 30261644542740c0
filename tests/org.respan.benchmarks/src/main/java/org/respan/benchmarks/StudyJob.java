package org.respan.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.respan.core.network.Snapshot;
import org.respan.io.NetworkFiles;
import org.respan.io.ReadOptions;
import org.respan.study.Studies;
import org.respan.study.StudyRequest;

/**
 * A study's request about a seeded mesh, and how much it asks for.
 *
 * @param work what the size counts
 */
record StudyJob(StudyRequest request, String work, double size) {
    /** As germany50 has. */
    private static final int USUAL_NODES = 50;
    /** The studies that make a single pass would be over too soon to time on that. */
    private static final int ONE_PASS_NODES = 200;
    /** For the studies that take minutes on 500 nodes. */
    private static final int FEWER_NODES = 20;
    /** That is ten channels a node. */
    private static final int DEMANDS_A_NODE = 4;
    private static final long AMPLE = 100_000;
    private static final String SEARCHES = "links times hops of routes";

    /** The job at so many times its usual size, with its files written. */
    static StudyJob of(String study, int times, Path scratch) throws IOException {
        Path folder = scratch.resolve(study + "-" + times);
        int nodes = times * switch (study) {
            case "info", "restore", "risks" -> ONE_PASS_NODES;
            case "tradeoff", "availability" -> FEWER_NODES;
            default -> USUAL_NODES;
        };
        SeededNetwork mesh = SeededNetwork.ofMesh(nodes);
        mesh.write(folder, AMPLE, study.equals("risks") ? 0 : DEMANDS_A_NODE * nodes);
        if (study.equals("risks")) {
            mesh.writeCables(folder);
        } else if (study.equals("protection-links")) {
            mesh.writeProtectionLinks(folder, AMPLE);
        }
        Snapshot network = Snapshot.of(NetworkFiles.read(folder, ReadOptions.DEFAULT).network());
        double links = network.links().count();
        double hops = IntStream.range(0, network.demands().count())
                .map(demand -> network.demands().route(demand).hops()).sum();
        StudyRequest plain = Studies.installed().get(study).on(folder);
        return switch (study) {
            case "info" -> new StudyJob(plain, "links and hops of routes", links + hops);
            case "risks" -> new StudyJob(plain, "links", links);
            case "restore" -> new StudyJob(sized(plain).with("fail", busiestLink(network)), "links and hops of routes",
                    links + hops);
            case "maintenance" -> new StudyJob(sized(plain).with("works", works(scratch, nodes / 5, (int) links)),
                    "works times " + SEARCHES, nodes / 5 * links * hops);
            default -> new StudyJob(overEveryCut(study, plain, folder, (int) links), SEARCHES, links * hops);
        };
    }

    /** These search the network for each demand that a cut interrupts, which is once for each hop of each route. */
    private static StudyRequest overEveryCut(String study, StudyRequest plain, Path folder, int links) {
        return switch (study) {
            case "sweep", "protection-links" -> sized(plain);
            case "diff" -> sized(plain).with("before", folder.toString());
            case "ip" -> plain.with("threads", "1");
            case "tradeoff" -> sized(plain).with("algorithm", "dedicated,two-prong,central");
            case "availability" -> sized(plain).with("cuts-per-1000km-year", "2").with("mttr", "12")
                    .with("cycles", Integer.toString(2 * links));
            case "plan" -> plain.with("threads", "1").with("spare", "0").with("scheme", "span").with("gap", "2%");
            case "forecast" -> sized(plain).with("growth", "15%").with("years", "1");
            default -> throw new IllegalArgumentException("The study " + study + " needs a job in StudyJob.");
        };
    }

    private static StudyRequest sized(StudyRequest request) {
        return request.with("spare", Networks.SPARE).with("threads", "1");
    }

    private static String busiestLink(Snapshot network) {
        return network.fibreName(IntStream.range(0, network.graph().arcCount())
                .reduce((one, other) -> network.working(other) > network.working(one) ? other : one).orElseThrow());
    }

    private static String works(Path scratch, int count, int links) throws IOException {
        Random random = new Random(1);
        return SeededNetwork.table(scratch.resolve("works-" + count + ".csv"), "id,members", count,
                work -> "w" + work + ",l" + random.nextInt(links)).toString();
    }
}
