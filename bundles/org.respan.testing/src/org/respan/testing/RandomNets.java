package org.respan.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.model.Diversity;
import org.respan.model.FailureGroup;
import org.respan.model.GeographicPosition;
import org.respan.model.Link;
import org.respan.model.Protection;
import org.respan.model.TrafficType;
import org.respan.model.geometry.Polyline;
import org.respan.model.validation.Limits;

/** Seeded meshes: a ring, so that no single cut parts them, with chords that may run parallel. */
public final class RandomNets {
    private RandomNets() {
    }

    /** A mesh whose links have up to so many working and spare channels, and no demands. */
    public static Net spans(long seed, int nodes, int chords, int mostWorking, int mostSpare) {
        Random random = random(seed);
        Net net = new Net();
        for (String id : linkIds(random, nodes, chords)) {
            net.span(id, 1 + random.nextInt(mostWorking), random.nextInt(mostSpare + 1));
            net.link(id).setLengthKm(10.0 + random.nextInt(500));
        }
        return net;
    }

    /**
     * A small, tight mesh with some of everything: demands of several weights, links with two systems and protection
     * bearers, a protection-only link, a failure group and, for odd seeds, separate directions.
     */
    public static Net mixed(long seed) {
        Random random = random(seed);
        int nodes = 4 + random.nextInt(5);
        Net net = seed % 2 == 0 ? new Net() : new Net().separate();
        List<String> ids = linkIds(random, nodes, 2 + random.nextInt(nodes));
        for (String id : ids) {
            net.link(id, 3 + random.nextInt(8)).with(id, link -> link.setLengthKm(10.0 + random.nextInt(500)));
            if (random.nextInt(3) == 0) {
                net.system(id, random.nextInt(4), random.nextInt(3), random.nextInt(3));
            }
        }
        net.link(ids.get(ids.size() - 1)).setProtectionOnly(true);
        for (int demand = 0; demand < 2 * nodes; demand++) {
            int from = random.nextInt(nodes);
            net.demand("d" + demand, "n" + from, "n" + other(random, from, nodes), 1 + random.nextInt(4))
                    .weight(1 + random.nextInt(3));
        }
        return net.group("duct", ids.get(0), ids.get(nodes));
    }

    /**
     * A square grid with some links left out and a few doubled, whose routes are long and whose links are tight. By its
     * seed it has separate directions, demands of one size or several, lengths that tie, and limits on some demands.
     */
    public static Net grid(long seed, int side, int demands) {
        Random random = random(seed);
        Net net = seed % 4 == 3 ? new Net().separate() : new Net();
        for (int node = 0; node < side * side; node++) {
            for (int step : List.of(1, side)) {
                boolean inside = step == 1 ? node % side < side - 1 : node + side < side * side;
                int copies = inside && (step == 1 || random.nextInt(3) == 0) ? 1 + random.nextInt(20) / 19 : 0;
                for (int copy = 0; copy < copies; copy++) {
                    String id = "n" + node + "-n" + (node + step) + (copy == 0 ? "" : "#2");
                    net.link(id, (2 + random.nextInt(6)) * demands / side / 4 + 1).with(id,
                            link -> link.setLengthKm(10.0 + random.nextInt(seed % 3 == 1 ? 30 : 100_000) / 10.0));
                }
            }
        }
        for (int demand = 0; demand < demands; demand++) {
            int from = random.nextInt(side * side);
            net.demand("d" + demand, "n" + from, "n" + other(random, from, side * side),
                    seed % 2 == 0 ? 1 : 1 + random.nextInt(3)).weight(1 + random.nextInt(3));
            if (seed % 3 == 2 && random.nextInt(4) == 0) {
                net.maxHops(side + random.nextInt(side));
            }
        }
        return net;
    }

    /**
     * The same mesh with two cards on its first link, the groups {@code card1} and {@code card2}, which each take 2 of
     * its channels, and with no limit on its second link.
     */
    public static Net withCards(long seed) {
        Net net = mixed(seed);
        List<Link> links = net.model().getLinks();
        for (String card : List.of("card1", "card2")) {
            List<FailureGroup> groups = net.group(card, links.get(0).getId()).model().getGroups();
            groups.get(groups.size() - 1).getMembers().get(0).setChannels(2L);
        }
        links.get(1).getSystems().clear();
        return net.system(links.get(1).getId(), Limits.CHANNELS, 0, 0);
    }

    /**
     * The mesh {@link #withCards}, with a link parallel to its first and more capacity, whose demands have any of the
     * four classes and three diversities. Most have a cell in the user's column {@code customer}, and some links have
     * their own latency. The last demand, {@code given}, is 1+1 with both routes given: the two ways round the ring.
     */
    public static Net withClasses(long seed) {
        Random random = random(~seed);
        Net net = withCards(seed).link("n0-n1#twin", 2 + random.nextInt(6));
        net.link("n0-n1#twin").setLengthKm(10.0 + random.nextInt(500));
        List<Link> links = net.model().getLinks();
        for (Link link : links) {
            if (link != links.get(1) && random.nextInt(4) > 0) {
                net.system(link.getId(), 2 + random.nextInt(10), 0, 0);
            }
            if (random.nextInt(3) == 0) {
                link.setLatencyMs((1 + random.nextInt(30)) / 10.0);
            }
        }
        for (TrafficType demand : net.model().getTrafficTypes()) {
            demand.setProtection(random.nextInt(4) == 0 ? Protection.RESTORE : any(random, Protection.VALUES));
            demand.setDiversity(any(random, Diversity.VALUES));
            if (random.nextInt(5) > 0) {
                demand.getUserColumns().add(Net.cell("customer", any(random, List.of("Acme", "Bank", "City"))));
            }
        }
        int nodes = net.model().getNodes().size();
        net.demand("given", "n0", "n2", 1 + random.nextInt(3), "n0-n1", "n1-n2")
                .protection(random.nextBoolean() ? Protection.ONE_PLUS_ONE : Protection.ONE_PLUS_ONE_RESTORE);
        return net.backup(IntStream.range(2, nodes).mapToObj(hop -> links.get(nodes + 1 - hop).getId())
                .toArray(String[]::new));
    }

    /**
     * The mesh {@link #withClasses}, in which most demands but {@code given} have a limit on their length, hops or
     * latency, and some have several. The limits are tight enough to bar some detours, and now and then every route.
     */
    public static Net withLimits(long seed) {
        Random random = random(Long.reverse(~seed));
        Net net = withClasses(seed);
        for (TrafficType demand : net.model().getTrafficTypes()) {
            if (demand.getRoute().isEmpty()) {
                demand.setMaxKm(random.nextInt(3) == 0 ? Double.valueOf(400 + random.nextInt(900)) : null);
                demand.setMaxHops(random.nextInt(3) == 0 ? Integer.valueOf(2 + random.nextInt(3)) : null);
                demand.setMaxLatencyMs(random.nextInt(3) == 0 ? Double.valueOf(2 + random.nextInt(50) / 10.0) : null);
            }
        }
        return net;
    }

    /**
     * The mesh {@link #withLimits} on the ground, about 600 km or units across, with bends in most links. By its seed
     * it lies in the plane, in Europe, astride the 180th meridian or around the north pole. The group {@code storm} is
     * a disc, and the group {@code flood} a triangle.
     */
    public static Net withAreas(long seed) {
        Random random = random(Long.rotateLeft(seed, 17) + 1);
        Net net = withLimits(seed);
        int site = (int) Math.floorMod(seed / 2, 4L);
        net.model().getNodes().forEach(node -> {
            double[] at = somewhere(random, site);
            net.at(node.getId(), at[0], at[1], site > 0);
        });
        for (Link link : net.model().getLinks()) {
            double[] bends = Stream.generate(() -> somewhere(random, site)).limit(random.nextInt(4))
                    .flatMapToDouble(DoubleStream::of).toArray();
            if (bends.length > 0) {
                net.via(link.getId(), bends);
            }
        }
        double[] storm = somewhere(random, site);
        double[] corner = somewhere(random, site);
        double side = site > 0 ? 1 : 100;
        return net.area("storm", "circle:" + storm[site > 0 ? 1 : 0] + "," + storm[site > 0 ? 0 : 1] + ","
                + (20 + random.nextInt(100))).area("flood", String.format(Locale.ROOT,
                        "area:POLYGON ((%1$s %2$s, %3$s %2$s, %1$s %4$s, %1$s %2$s))", corner[0], corner[1],
                        corner[0] + side, corner[1] - side));
    }

    /**
     * The mesh {@link #withAreas} as a survey gives it. Some geometries are drawn backwards, some stop at a bend short
     * of their node, and on the Earth most links have no length but that of their course.
     */
    public static Net withSurveyedRoutes(long seed) {
        Random random = random(Long.rotateLeft(seed, 23) + 2);
        Net net = withAreas(seed);
        for (Link link : net.model().getLinks()) {
            Polyline line = link.getGeometry();
            if (line != null && random.nextInt(4) == 0) {
                link.setGeometry(Polyline.of(Arrays.copyOf(line.coordinates(), 2 * line.size() - 2)));
            } else if (line != null && random.nextBoolean()) {
                link.setGeometry(line.reversed());
            }
            if (link.getFrom().getPosition() instanceof GeographicPosition && random.nextInt(4) > 0) {
                link.setLengthKm(null);
            }
        }
        return net;
    }

    private static double[] somewhere(Random random, int site) {
        double x = 2 * random.nextDouble() - 1;
        double y = 2 * random.nextDouble() - 1;
        return switch (site) {
            case 0 -> new double[] {300 * x, 300 * y};
            case 1 -> new double[] {10 + 4 * x, 50 + 3 * y};
            case 2 -> new double[] {Math.copySign(180, x) - 3 * x, 3 * y - 17};
            default -> new double[] {180 * x, 88.5 + 1.5 * y};
        };
    }

    /**
     * The mesh {@link #withLimits} under rules of light: by turns continuous wavelengths, a reach, and both. Some nodes
     * have a few regenerators and one may have no end of them. The second link has 70 channels, and {@code given} has
     * a slot of its own.
     */
    public static Net withWavelengths(long seed) {
        Random random = random(Long.rotateLeft(~seed, Integer.SIZE));
        Net net = withLimits(seed);
        Link unlimited = net.model().getLinks().get(1);
        unlimited.getSystems().clear();
        net.system(unlimited.getId(), 70, 0, 0);
        int rules = Math.floorMod(seed, 3);
        if (rules != 1) {
            net.continuous().slots(1 + random.nextInt(3));
        }
        if (rules != 0) {
            net.reachKm(520 + random.nextInt(500));
        }
        net.model().getNodes().forEach(node -> node.setRegenerators(any(random, List.of(0, 0, 0, 1, 2, 5, -1))));
        return net;
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Neighbouring seeds give Random alike first numbers, so they are scrambled. */
    private static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    private static List<String> linkIds(Random random, int nodes, int chords) {
        List<String> ids = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            ids.add("n" + node + "-n" + (node + 1) % nodes);
        }
        for (int chord = 0; chord < chords; chord++) {
            int from = random.nextInt(nodes);
            ids.add("n" + from + "-n" + other(random, from, nodes) + "#" + chord);
        }
        return ids;
    }

    private static int other(Random random, int node, int nodes) {
        return (node + 1 + random.nextInt(nodes - 1)) % nodes;
    }
}
