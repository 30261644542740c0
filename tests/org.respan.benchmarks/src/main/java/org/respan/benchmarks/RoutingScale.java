package org.respan.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Locale;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.PathSearch;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;
import org.respan.io.NetworkFiles;
import org.respan.io.ReadOptions;
import org.respan.model.Network;

/** Times the routing of 50,000 demands beside the reading of their network, each in a new JVM as a command has it. */
public final class RoutingScale {
    static final String NAME = "routing";

    private static final int NODES = 50_000;
    private static final long AMPLE = 100_000;
    /** Both leave about a tenth of the demands without a route. */
    private static final long TIGHT_PAIRS = 16;
    private static final long TIGHT_MESH = 400;
    /** The plain search takes some milliseconds for each demand, so it repeats only one in so many. */
    private static final int CHECK_EVERY = 250;

    private RoutingScale() {
    }

    /** Leaves the networks in the scratch folder, and prints a line for each. A quick run has only the first. */
    static boolean run(Path scratch, boolean quick) throws IOException, InterruptedException {
        Path folder = scratch.resolve(NAME);
        System.out.println(NAME + ": 50,000 nodes, 100,000 links and 50,000 demands, written to " + folder);
        SeededNetwork pairs = SeededNetwork.ofRandomPairs(NODES);
        time(pairs.write(folder.resolve("pairs-ample"), AMPLE, NODES));
        if (!quick) {
            time(pairs.write(folder.resolve("pairs-tight"), TIGHT_PAIRS, NODES));
            SeededNetwork mesh = SeededNetwork.ofMesh(NODES);
            time(mesh.write(folder.resolve("mesh-ample"), AMPLE, NODES));
            time(mesh.write(folder.resolve("mesh-tight"), TIGHT_MESH, NODES));
        }
        return true;
    }

    private static void time(Path network) throws IOException, InterruptedException {
        System.out.printf(Locale.ROOT, "  %-12s %s%n", network.getFileName(),
                Cold.outputOfMain(RoutingScale.class, network.toString()));
    }

    /** Takes a network's folder. Routing is the whole snapshot. It fails if a route is not the plain search's. */
    public static void main(String[] args) {
        double[] start = clocks();
        Network model = NetworkFiles.read(Path.of(args[0]), ReadOptions.DEFAULT).network();
        double[] read = clocks();
        Snapshot network = Snapshot.of(model);
        double[] routed = clocks();
        check(network);
        System.out.printf(Locale.ROOT, "reading %5.1f s   routing %5.1f s   routing / reading %4.2f (%4.2f in the"
                + " thread's CPU time)   %,d unrouted%n", read[0] - start[0], routed[0] - read[0],
                (routed[0] - read[0]) / (read[0] - start[0]), (routed[1] - read[1]) / (read[1] - start[1]),
                network.demands().unrouted().length);
    }

    private static double[] clocks() {
        return new double[] {System.nanoTime() / 1e9,
            ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9};
    }

    private static void check(Snapshot network) {
        Demands demands = network.demands();
        FreeCapacity room = new FreeCapacity(network.graph());
        for (int arc = 0; arc < network.graph().arcCount(); arc++) {
            room.set(arc, network.capacity(arc));
        }
        PathSearch plain = new PathSearch(network.graph());
        for (int rank = 0; rank < demands.count(); rank++) {
            int demand = demands.byPriority(rank);
            if (rank % CHECK_EVERY == 0) {
                plain.find(demands.from(demand), demands.to(demand), demands.channels(demand), room);
                if (!plain.path().toRoute().equals(demands.route(demand))) {
                    throw new IllegalStateException("The plain search routes " + demands.id(demand) + " otherwise.");
                }
            }
            room.take(demands.route(demand), demands.channels(demand));
        }
    }
}
