package org.respan.study.availability.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Monitor;
import org.respan.model.Direction;
import org.respan.model.FailureGroup;
import org.respan.model.Link;
import org.respan.model.Repairable;
import org.respan.model.TrafficType;
import org.respan.study.availability.Availability;
import org.respan.study.availability.AvailabilityResult;
import org.respan.study.availability.Estimate;
import org.respan.study.availability.Method;
import org.respan.study.availability.Question;
import org.respan.testing.Net;
import org.respan.testing.RandomNets;
import org.respan.testing.Runs;

/** Networks with failure data, and short ways to study them. */
final class Failing {
    static final int INFINITE = -1;

    private static final List<String> LINKS = List.of("A-B", "B-C", "C-D", "D-A", "A-C");

    private Failing() {
    }

    /**
     * A ring of four with a chord and three demands, each with a backup. Two links fail alone. Two share one crew, and
     * one of those is a string of amplifiers. The last has several sources and two crews, or for every third seed
     * infinitely many and one. Odd seeds add a duct around two links, and even ones a node that fails.
     *
     * @param mttf about the hours between the failures of each group, whose repairs take about 10
     * @param capacity of each link; 4 is tight, and 9 holds every backup
     */
    static Snapshot mesh(long seed, double mttf, long capacity) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Net net = Net.links(capacity, LINKS.toArray(String[]::new));
        LINKS.forEach(id -> net.link(id).setLengthKm(50.0 + random.nextInt(100)));
        backup(net.demand("ab", "A", "B", 1 + random.nextInt(3), "A-B"), "A-C", "B-C");
        backup(net.demand("ac", "A", "C", 1 + random.nextInt(3), "A-C"), "D-A", "C-D");
        backup(net.demand("bd", "B", "D", 1, "B-C", "C-D"), "A-B", "D-A");
        List<String> links = new ArrayList<>(LINKS);
        Collections.shuffle(links, random);
        List<Repairable> failing = List.of(net.link(links.get(0)), net.link(links.get(1)),
                group(net, "cable", 1, 1, links.get(2)), group(net, "amplifiers", 2, 1, links.get(3)),
                seed % 3 == 0 ? group(net, "cuts", INFINITE, 1, links.get(4)) : group(net, "cuts", 3, 2, links.get(4)),
                seed % 2 == 0 ? net.node("C") : group(net, "duct", 1, INFINITE, links.get(0), links.get(2)));
        net.model().getGroups().subList(0, 2).forEach(group -> group.setPool("depot"));
        for (Repairable each : failing) {
            double rarer = each == failing.get(failing.size() - 1) ? 30 : 1;
            times(each, mttf * rarer * (1 + random.nextDouble()), 4 + 12 * random.nextDouble());
        }
        return net.snapshot();
    }

    /**
     * A seeded network with every class and limit, in which these fail: one of two parallel links, another link, a
     * duct, and a node or, where directions are separate, one direction of a link. More would make the chain too large.
     */
    static Snapshot services(long seed, double mttf) {
        return services(RandomNets.withLimits(seed), seed, mttf).snapshot();
    }

    /** The same failures, in such a network or one with more features. */
    static Net services(Net net, long seed, double mttf) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Link> links = net.model().getLinks();
        List<Repairable> failing = new ArrayList<>(
                List.of(net.link("n0-n1#twin"), links.get(2), net.model().getGroups().get(0)));
        if (seed % 2 == 0) {
            failing.add(net.node("n1"));
        } else {
            FailureGroup direction = group(net, "one-way", 1, 1, links.get(1).getId());
            direction.getMembers().get(0).setDirection(Direction.FORWARD);
            failing.add(direction);
        }
        failing.forEach(each -> times(each, mttf * (1 + 3 * random.nextDouble()), 4 + 12 * random.nextDouble()));
        return net;
    }

    /** Gives the last demand a backup. */
    static Net backup(Net net, String... links) {
        List<TrafficType> demands = net.model().getTrafficTypes();
        Stream.of(links).map(net::link).forEach(demands.get(demands.size() - 1).getBackup()::add);
        return net;
    }

    static FailureGroup group(Net net, String id, int sources, int crews, String... members) {
        List<FailureGroup> groups = net.group(id, members).model().getGroups();
        FailureGroup group = groups.get(groups.size() - 1);
        group.setSources(sources);
        group.setCrews(crews);
        return group;
    }

    static void times(Repairable element, double mttf, double mttr) {
        element.setMttfHours(mttf);
        element.setMttrHours(mttr);
    }

    static Question.Builder by(Method method) {
        return Question.DEFAULT.with().method(method);
    }

    static AvailabilityResult study(Snapshot network, String algorithm, Question.Builder question) {
        return Availability.run(network, Runs.setup(algorithm), question.build(), 1, Monitor.NONE);
    }

    static boolean covers(Estimate estimate, double exact) {
        return estimate.low() <= exact && exact <= estimate.high();
    }

    /** Asserts that an estimate is as near to the exact value as twice its interval, which fails once in 10,000. */
    static void assertNear(double exact, Estimate estimate) {
        assertEquals(exact, estimate.unavailability().orElseThrow(), estimate.high() - estimate.low(),
                estimate::toString);
    }
}
