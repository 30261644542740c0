package org.respan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random network with twice as many links as nodes, which is the same in every run. It is written as CSV tables. */
final class SeededNetwork {
    /** The side of the square that each node has to itself, on average. */
    private static final double SPACING_KM = 20;
    private static final double KM_A_DEGREE = 111.2;
    private static final int MOST_CHANNELS = 4;

    private final Random random = new Random(1);
    private final double[] east;
    private final double[] north;
    private final List<Span> spans = new ArrayList<>();

    /** A link between two nodes. */
    private record Span(int from, int to, double km) {
    }

    private SeededNetwork(int nodes) {
        double side = SPACING_KM * Math.sqrt(nodes);
        east = random.doubles(nodes, 0, side).toArray();
        north = random.doubles(nodes, 0, side).toArray();
    }

    /** A ring, and as many links again between random pairs. Lengths are whole kilometres from 10 to 500. */
    static SeededNetwork ofRandomPairs(int nodes) {
        SeededNetwork network = new SeededNetwork(nodes);
        for (int link = 0; link < 2 * nodes; link++) {
            int from = link < nodes ? link : network.random.nextInt(nodes);
            network.spans.add(new Span(from, link < nodes ? (from + 1) % nodes : network.other(from),
                    network.random.nextInt(10, 501)));
        }
        return network;
    }

    /**
     * Random points, linked like towns by roads: of the near pairs, those that a third node sees under the smallest
     * angle. With a right angle as the limit, that would be the Gabriel graph.
     */
    static SeededNetwork ofMesh(int nodes) {
        record Candidate(Span span, double cosine) {
        }

        SeededNetwork network = new SeededNetwork(nodes);
        Map<List<Integer>, List<Integer>> cells = IntStream.range(0, nodes).boxed()
                .collect(Collectors.groupingBy(node -> network.cell(node, 0, 0)));
        List<Candidate> candidates = new ArrayList<>();
        for (int from = 0; from < nodes; from++) {
            List<Integer> near = new ArrayList<>();
            for (int around = 0; around < 9; around++) {
                near.addAll(cells.getOrDefault(network.cell(from, around % 3 - 1, around / 3 - 1), List.of()));
            }
            for (int to : near) {
                double cosine = to > from ? network.widestView(from, to, near) : -1;
                if (cosine > -0.5) {
                    candidates.add(new Candidate(new Span(from, to, network.km(from, to)), cosine));
                }
            }
        }
        candidates.stream().sorted(Comparator.comparingDouble(Candidate::cosine).reversed()).limit(2L * nodes)
                .map(Candidate::span).sorted(Comparator.comparingInt(Span::from)).forEach(network.spans::add);
        return network;
    }

    private List<Integer> cell(int node, int right, int up) {
        return List.of((int) (east[node] / (3 * SPACING_KM)) + right, (int) (north[node] / (3 * SPACING_KM)) + up);
    }

    /** The cosine of the widest angle under which another node sees the two. */
    private double widestView(int from, int to, List<Integer> near) {
        double least = 1;
        for (int node : near) {
            if (node != from && node != to) {
                least = Math.min(least, ((east[from] - east[node]) * (east[to] - east[node])
                        + (north[from] - north[node]) * (north[to] - north[node])) / km(from, node) / km(to, node));
            }
        }
        return least;
    }

    private double km(int one, int other) {
        double across = east[one] - east[other];
        double along = north[one] - north[other];
        return Math.sqrt(across * across + along * along);
    }

    private int other(int node) {
        return (node + 1 + random.nextInt(east.length - 1)) % east.length;
    }

    /** Writes it with so many channels on each link, and demands of 1 to 4 channels between random pairs. */
    Path write(Path folder, long capacity, int demands) throws IOException {
        Files.createDirectories(folder);
        table(folder.resolve("nodes.csv"), "id,latitude,longitude", east.length, node -> String.format(Locale.ROOT,
                "n%d,%.5f,%.5f", node, north[node] / KM_A_DEGREE, east[node] / KM_A_DEGREE));
        table(folder.resolve("links.csv"), "id,from,to,length_km,capacity", spans.size(),
                link -> row(link, spans.get(link)) + "," + capacity);
        random.setSeed(2);
        table(folder.resolve("demands.csv"), "id,from,to,channels", demands, demand -> {
            int from = random.nextInt(east.length);
            return "d" + demand + ",n" + from + ",n" + other(from) + "," + (1 + random.nextInt(MOST_CHANNELS));
        });
        return folder;
    }

    /** Rewrites the links, with every twentieth for protection only. */
    void writeProtectionLinks(Path folder, long capacity) throws IOException {
        table(folder.resolve("links.csv"), "id,from,to,length_km,capacity,protection_only", spans.size(),
                link -> row(link, spans.get(link)) + "," + capacity + (link % 20 == 0 ? ",yes" : ",no"));
    }

    /**
     * Rewrites the links as cables of 20 points each. Every tenth is in the trench of the one before, and groups
     * know of half of those.
     */
    void writeCables(Path folder) throws IOException {
        table(folder.resolve("links.csv"), "id,from,to,length_km,geometry", spans.size(), link -> {
            Span span = spans.get(link % 10 == 9 ? link - 1 : link);
            return row(link, span) + IntStream.range(0, 20).mapToObj(point -> String.format(Locale.ROOT, "%.5f %.5f",
                    degrees(east, span, point / 19.0), degrees(north, span, point / 19.0)))
                    .collect(Collectors.joining(", ", ",\"LINESTRING (", ")\""));
        });
        table(folder.resolve("groups.csv"), "members", spans.size() / 20,
                group -> "l" + (20 * group + 8) + "|l" + (20 * group + 9));
    }

    private static double degrees(double[] km, Span span, double along) {
        return (km[span.from] + along * (km[span.to] - km[span.from])) / KM_A_DEGREE;
    }

    private static String row(int link, Span span) {
        return String.format(Locale.ROOT, "l%d,n%d,n%d,%.3f", link, span.from, span.to, span.km);
    }

    static Path table(Path file, String headings, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(file,
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", headings + "\n", "\n")));
    }
}
