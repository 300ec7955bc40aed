package org.outrider.classroom.lesson;

import java.util.List;
import org.outrider.engine.Plan;

/**
 * The decision tree of one plan.
 *
 * @param value the figure that the tree leads to, which its title is shown with
 * @param sums the arithmetic that rolls the tree back, a line for each step
 */
public record DecisionTree(String title, Plan plan, double value, Branch root, List<String> sums) {
    /** What happens at the end of a branch. */
    public enum Fork {
        CHANCE,
        CHOICE,
        NONE
    }

    /**
     * A report that may come in, or a route that may be taken.
     *
     * @param working the arithmetic of the report's chance, or of the route's minutes
     * @param minutes what is expected from here on
     * @param taken whether this is the option to choose
     */
    public record Branch(
            String label, String working, double minutes, boolean taken, Fork fork, List<Branch> branches) {
        static Branch leaf(String label, String working, double minutes, boolean taken) {
            return new Branch(label, working, minutes, taken, Fork.NONE, List.of());
        }

        /** It is worth what the option taken is. */
        static Branch choice(String label, String working, List<Branch> options) {
            double minutes = options.stream()
                    .filter(Branch::taken)
                    .mapToDouble(Branch::minutes)
                    .sum();
            return new Branch(label, working, minutes, false, Fork.CHOICE, options);
        }

        static Branch chance(double minutes, List<Branch> reports) {
            return new Branch("", "", minutes, false, Fork.CHANCE, reports);
        }
    }
}
