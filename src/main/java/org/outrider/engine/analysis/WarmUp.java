package org.outrider.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Settings;
import org.outrider.engine.Trip;
import org.outrider.engine.run.RunContext;
import org.outrider.network.Access;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.network.Place;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Solves a made-up town on a spare core, so that the JVM has compiled the engine's loops when the real one arrives. */
public final class WarmUp implements Monitor {
    private static final int SIDE = 24;
    private static final int ZONE_SIDE = 3;

    private volatile boolean over;

    private WarmUp() {}

    public static <T> T during(Supplier<T> task) {
        WarmUp warmUp = new WarmUp();
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(warmUp::practise, "outrider-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
        try {
            return task.get();
        } finally {
            warmUp.over = true;
        }
    }

    @Override
    public boolean isCancelled() {
        return over;
    }

    private void practise() {
        Trip trip = Trip.of(new Place.AtNode("0"), new Place.AtNode(String.valueOf(SIDE * SIDE - 1)), 100);
        Problem problem = new Problem(town(), List.of(trip), Access.DEFAULT);
        Settings settings = Settings.defaults().withThreads(1).withAnalysis(false);
        for (Question question : List.of(new Question.BestSensors(6), new Question.BestProbes(2))) {
            if (!over) {
                try (RunContext run = new RunContext(settings, this)) {
                    new QuestionSolver(PreparedProblem.of(problem), settings, run).solve(question);
                }
            }
        }
    }

    private static Risks town() {
        SplittableRandom random = new SplittableRandom(1);
        List<Node> nodes = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int node = 0; node < SIDE * SIDE; node++) {
            nodes.add(new Node(String.valueOf(node), null, false));
            for (int other : new int[] {node - SIDE, node % SIDE == 0 ? -1 : node - 1}) {
                if (other >= 0) {
                    links.add(Link.plain(String.valueOf(links.size()), node, other, random.nextDouble(1, 2)));
                    links.add(Link.plain(String.valueOf(links.size()), other, node, random.nextDouble(1, 2)));
                }
            }
        }
        Risks.Builder builder = Risks.builder(new Network(nodes, links, List.of()));
        int zonesASide = SIDE / ZONE_SIDE;
        for (int zone = 0; zone < zonesASide * zonesASide; zone++) {
            builder.addCause(new Cause("zone " + zone, "", List.of("dry", "wet", "shut"), List.of(0.6, 0.3, 0.1)));
        }
        for (int link = 0; link < links.size(); link++) {
            int node = links.get(link).from();
            int zone = node / SIDE / ZONE_SIDE * zonesASide + node % SIDE / ZONE_SIDE;
            double minutes = links.get(link).minutes();
            if (node % ZONE_SIDE > 0) {
                builder.assign(link, zone, List.of(Cost.of(minutes), Cost.of(2 * minutes), Cost.of(9 * minutes)));
            }
        }
        return builder.build();
    }
}
