package org.outrider.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.outrider.engine.Driving;
import org.outrider.engine.Method;
import org.outrider.engine.Objective;
import org.outrider.engine.Probing;
import org.outrider.engine.Question;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.risk.Effect;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;

/** A study's question and assumptions in words. */
public final class InputText {
    public static final String PROBE =
            "A probe is a vehicle that drives ahead of the fleet and reports on every road it drives.";
    public static final String NO_QUEUES =
            "Travel times do not depend on traffic volume, so the queues of a mass evacuation are not modelled.";
    public static final String NO_SCENARIOS =
            "A link table holds no scenarios, only each cause’s chances over all of them. Imported alone, it gives"
                    + " another answer. A study file keeps them.";

    public static final String CLOSURES_ARE_DELAYS =
            "On fixed routes a closed road is only a delay. The figures rest on"
                    + " the time stated for it, and a route may cross one. Under the turn-back model nobody does.";

    private InputText() {}

    /** What the model leaves out, with the scenarios and the accuracy that it takes as given. */
    public static String modelLimits(Risks risks, double accuracy) {
        return NO_QUEUES + " " + scenariosAndAccuracy(risks, accuracy);
    }

    /** How risks are taken to hang together, and how far reports are trusted. */
    public static String scenariosAndAccuracy(Risks risks, double accuracy) {
        List<String> scenarios = risks.scenarios().stream()
                .sorted(Comparator.comparingDouble(scenario -> -scenario.chance()))
                .map(scenario -> scenario.name() + " (" + Figures.percent(scenario.chance()) + ")")
                .toList();
        return (scenarios.isEmpty()
                        ? "Separate risks are taken to be independent"
                        : "Scenarios: " + Words.some(scenarios)
                                + ". Within one, separate risks are taken to be independent")
                + (accuracy == 1
                        ? ", and every report to be true."
                        : ", and each sensor to be right " + Figures.percent(accuracy) + " of the time.");
    }

    public static String question(Question question) {
        if (question instanceof Question.BestSensors sensors) {
            Double budget = sensors.sites().budget();
            int existing = sensors.sites().existing().size();
            return (budget == null ? Words.count(sensors.count(), "sensor") : "Sensors for " + Figures.plain(budget))
                    + (existing == 0 ? "" : " and " + existing + " in place");
        }
        if (question instanceof Question.BestProbes probes) {
            return Words.count(probes.count(), "probe");
        }
        return "Own plan, "
                + (question instanceof Question.GivenSensors sensors
                        ? Words.count(sensors.links().size(), "sensor")
                        : Words.count(((Question.GivenProbes) question).probes().size(), "probe"));
    }

    /** The question, with its release and its objective where they are not the usual ones. */
    public static String question(Question question, boolean oneByOne, Objective objective) {
        return question(question)
                + (oneByOne ? " one by one" : "")
                + switch (objective.kind()) {
                    case TOTAL_COST -> "";
                    case CLEARANCE_TIME -> ", for clearance time";
                    case ON_TIME -> ", for the most on time";
                    case CAUTIOUS -> ", for the worst " + Figures.percent(objective.worstShare());
                };
    }

    public static String model(Driving.Model model) {
        return switch (model) {
            case FIXED_ROUTES -> "Fixed routes";
            case TURN_BACK -> "Turn back";
        };
    }

    /** What drivers are taken to do at a closed road. */
    public static String driving(Driving driving, CostUnit unit) {
        return driving.turnsBack()
                ? "Nobody enters a closed road. A driver who meets one loses "
                        + Figures.plain(driving.turnRoundMinutes()) + unit.suffix()
                        + " turning round, and takes the next best way."
                : "The fleet keeps to the route that it sets out on, and a closed road is a delay.";
    }

    public static String depot(Network network, Place depot) {
        return "Probes start from " + PlaceNames.place(network, depot) + ".";
    }

    public static String grouping(Rule.Grouping grouping) {
        return switch (grouping) {
            case TOGETHER -> "All together";
            case SEPARATELY -> "Road by road";
            case BY_POLYGON -> "Area by area";
            case BY_CELL -> "In 500 m cells";
        };
    }

    public static String method(Method method) {
        return switch (method) {
            case AUTO -> "Automatic";
            case EXACT -> "Exact";
            case DISSERTATION -> "Dissertation (2009)";
        };
    }

    public static String access(Access access) {
        return "Public roads" + (access.ferries() ? ", ferries" : "") + (access.privateRoads() ? ", private roads" : "")
                + (access.tracks() ? ", tracks" : "") + (access.turnRestrictions() ? ", obeying" : ", ignoring")
                + " turn restrictions";
    }

    public static String probing(Probing probing) {
        Double cap = probing.maxDetour();
        return (probing.doubleBack() ? "May double back" : "Pass no junction twice")
                + (cap == null ? "" : " · detours of at most " + Figures.percent(cap));
    }

    public static String trips(Network network, List<Trip> trips) {
        String vehicles = Words.count(trips.stream().mapToLong(Trip::vehicles).sum(), "vehicle");
        if (trips.size() != 1) {
            return vehicles + " on " + Words.count(trips.size(), "trip");
        }
        Trip trip = trips.get(0);
        List<String> ends = trip.destinations().stream()
                .map(end -> PlaceNames.place(network, end))
                .toList();
        return vehicles + ", " + PlaceNames.place(network, trip.origin()) + " → " + String.join(" or ", ends);
    }

    /** "open 60% · slow 15% · closed 25%". */
    public static String states(Rule rule) {
        return states(rule, effect -> "");
    }

    /** With what each state does: "closed 25% (20 min lost)". Drivers who turn back lose no stated time. */
    public static String statesAndEffects(Rule rule, CostUnit unit, Driving driving) {
        return states(rule, effect -> effect(effect, unit, driving.turnsBack()));
    }

    public static String lost(double cost, CostUnit unit) {
        return Figures.plain(cost) + unit.suffix() + " lost";
    }

    private static String states(Rule rule, Function<Effect, String> effect) {
        if (rule.roads() instanceof Selector.Observed observed) {
            return "Observed times on " + Words.count(observed.roads().size(), "road")
                    + (observed.scenarios().isEmpty()
                            ? ""
                            : ", in " + Words.count(observed.scenarios().size(), "scenario"));
        }
        if (rule.roads() instanceof Selector.Depths depths) {
            return depths.floods().stream()
                            .map(flood -> flood.name() + " " + Figures.percent(flood.chance()))
                            .collect(Collectors.joining(" · "))
                    + " · depths ± " + Figures.plain(depths.errorMeters()) + " m"
                    + (depths.bridgesStayDry() ? " · bridges stay dry" : "");
        }
        if (rule.roads() instanceof Selector.Scenarios table) {
            return "A table of " + Words.count(table.scenarios().size(), "scenario");
        }
        return rule.states().stream()
                        .map(state ->
                                state.name() + " " + Figures.percent(state.chance()) + effect.apply(state.effect()))
                        .collect(Collectors.joining(" · "))
                + (rule.togetherness() > 0 ? " · failing together " + Figures.percent(rule.togetherness()) : "");
    }

    private static String effect(Effect effect, CostUnit unit, boolean turnsBack) {
        if (effect instanceof Effect.SpeedFactor speed) {
            return speed.factor() == 1 ? "" : " (" + Figures.percent(speed.factor()) + " speed)";
        }
        if (effect instanceof Effect.Delay delay) {
            return " (+" + Figures.plain(delay.minutes()) + unit.suffix() + ")";
        }
        if (effect instanceof Effect.FixedTime fixed) {
            return " (takes " + unit.cost(fixed.minutes()) + ")";
        }
        if (effect instanceof Effect.WaterDepth water) {
            boolean passable = water.millimeters() < Effect.WaterDepth.IMPASSABLE_MILLIMETERS;
            return " (" + Figures.plain(water.millimeters()) + " mm"
                    + (passable ? "" : ", " + (turnsBack ? "closed" : lost(water.minutesLost(), unit))) + ")";
        }
        return turnsBack ? " (impassable)" : " (" + lost(((Effect.Closed) effect).minutesLost(), unit) + ")";
    }
}
