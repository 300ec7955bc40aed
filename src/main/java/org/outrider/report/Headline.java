package org.outrider.report;

import org.outrider.engine.Clearance;
import org.outrider.engine.Estimate;
import org.outrider.engine.OnTime;
import org.outrider.engine.Result;

/** The one sentence that answers a question. */
final class Headline {
    private final Summary summary;
    private final Result result;
    private final CostUnit unit;
    private final int count;
    private final String trip;

    Headline(Summary summary) {
        this.summary = summary;
        result = summary.result();
        unit = summary.unit();
        count = result.probeCount() + result.plan().sensors().size();
        trip = "the expected " + (unit.isMinutes() ? "trip" : "cost");
    }

    String sentence() {
        OnTime onTime = result.outlook().onTime();
        if (onTime == null || summary.sendsNone() || summary.hasNoPlan()) {
            return aboutTheTrip();
        }
        String share = " the share of vehicles there within " + Figures.plain(onTime.minutes()) + unit.longSuffix();
        if (count == 0) {
            return "No placement was found that raises" + share + ", which is " + Figures.chance(onTime.withPlan())
                    + ".";
        }
        if (!ComparisonText.isClear(onTime.change(), 1)) {
            return plan("leave") + share + " at " + Figures.chance(onTime.withPlan()) + ".";
        }
        return plan(onTime.change().value() > 0 ? "raise" : "lower") + share + " from "
                + Figures.chance(onTime.withoutInformation()) + " to " + Figures.chance(onTime.withPlan()) + ".";
    }

    String aboutTheTrip() {
        String usual = unit.number(result.withoutInformation()) + unit.longSuffix();
        if (summary.sendsNone()) {
            return "Send no probe: none is worth waiting for. Leaving at once, " + trip + " is " + usual + ".";
        }
        if (summary.hasNoPlan()) {
            return "With no information " + trip + " is " + usual + ".";
        }
        boolean clear = ComparisonText.isClear(result.saving(), result.costWithoutInformation());
        if (summary.turnsBack() && !clear && !result.saving().exact()) {
            return plan("make") + " no clear difference to " + trip + " of " + usual + waiting() + ".";
        }
        if (summary.turnsBack() && clear && result.saving().value() < 0) {
            return plan("lengthen") + " " + trip + change() + waiting() + ".";
        }
        if (summary.savesNothing() && summary.warnsOfCutOff()) {
            return plan("give") + " warning of being cut off. On other days " + trip + " stays at " + usual + ".";
        }
        if (summary.savesNothing()) {
            return whyNothing() + ", so " + trip + " stays at " + usual + ".";
        }
        boolean all = summary.isExact() && result.shareOfPerfectSaving() > 1 - Summary.NOTHING;
        return plan("cut") + " " + trip + change() + (summary.countsWait() ? waiting() + ". That is " : ", ")
                + (all ? "all that" : summary.shareOfPerfectSaving() + " of what") + " perfect information would save.";
    }

    /** "2 sensors cut". */
    private String plan(String verb) {
        long existing = summary.existingSensors();
        return (summary.own() ? "Your " : "") + Words.count(count, summary.sendsProbes() ? "probe" : "sensor")
                + (existing == 0 ? "" : ", " + existing + " already in place,") + " " + verb + (count == 1 ? "s" : "");
    }

    /** Gives both costs, unless they would look alike. */
    private String change() {
        int decimals = summary.decimals();
        Estimate after = result.expectedCost();
        Estimate saving = result.saving();
        String from = Figures.withMargin(result.withoutInformation(), Math.max(0, decimals));
        boolean alike =
                Figures.fixed(result.costWithoutInformation(), decimals).equals(Figures.fixed(after.value(), decimals));
        return (alike
                        ? " of " + from + " by " + unit.number(saving.value() < 0 ? saving.times(-1) : saving)
                        : " from " + from + " to " + Figures.withMargin(after, decimals))
                + unit.longSuffix();
    }

    private String waiting() {
        Clearance clearance = result.outlook().clearance();
        if (!summary.countsWait()) {
            return "";
        }
        return ", counting " + (clearance == null ? "the wait" : "a wait of " + unit.number(clearance.waiting()))
                + " for the reports";
    }

    private String whyNothing() {
        Estimate possible = Summary.savingTo(result, result.costWithPerfectInformation());
        if (summary.isExact() && possible.value() <= Summary.NOTHING * result.costWithoutInformation()) {
            return "No report could change the best route";
        }
        if (summary.sendsProbes()) {
            return "The " + (count == 1 ? "probe learns" : "probes learn") + " nothing that changes the route";
        }
        if (summary.own()) {
            return "Nothing that " + (count == 1 ? "this sensor reports" : "these sensors report")
                    + " changes the route";
        }
        return "No placement " + (result.provenOptimal() ? "of this many sensors changes" : "was found that changes")
                + " the route";
    }
}
