package org.outrider.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints the engine's figures as Markdown tables. Arguments name the parts to run; with none it runs them all. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) {
        Map<String, Runnable> parts = new LinkedHashMap<>();
        parts.put("reference", ReferenceTimes::print);
        parts.put("cities", () -> Cities.printAnswers(CityCase.all()));
        parts.put("threads", () -> Cities.printThreads(CityCase.all()));
        parts.put("maps", Growth::printMaps);
        parts.put("growth", Growth::print);
        parts.put("stopping", Growth::printStopping);
        parts.put("turn-back", TurningBack::print);
        parts.put("storms", Storms::print);
        parts.put("tabu", () -> TabuSeeds.print(System.out));
        parts.put("baseline", () -> Cities.printBaseline(CityCase.all()));
        List<String> wanted = args.length == 0 ? List.copyOf(parts.keySet()) : List.of(args);
        if (!parts.keySet().containsAll(wanted)) {
            throw new IllegalArgumentException("The parts are " + parts.keySet() + ", not " + wanted);
        }
        Runtime runtime = Runtime.getRuntime();
        System.out.println(runtime.availableProcessors() + " cores, " + (runtime.maxMemory() >> 20)
                + " MB of heap, Java " + Runtime.version());
        for (String part : wanted) {
            System.out.println("\n## " + part);
            parts.get(part).run();
        }
    }
}
