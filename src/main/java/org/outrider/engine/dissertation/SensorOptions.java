package org.outrider.engine.dissertation;

import java.util.BitSet;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.plan.SensorBudget;

/** The causes that a new sensor could watch. */
final class SensorOptions implements TabuOptions {
    private final SensorBudget budget;
    private final int[][] causes;

    SensorOptions(SensorBudget budget, BitSet relevant) {
        this.budget = budget;
        double room = budget.room(budget.existing());
        causes = relevant.stream()
                .filter(cause -> !budget.existing().get(cause) && budget.prices()[cause] <= room)
                .mapToObj(cause -> new int[] {cause})
                .toArray(int[][]::new);
    }

    @Override
    public int size() {
        return causes.length;
    }

    @Override
    public int[] causes(int option) {
        return causes[option];
    }

    @Override
    public BitSet alreadyRevealed() {
        return budget.existing();
    }

    @Override
    public double cost(int option) {
        return 0;
    }

    @Override
    public boolean mayRepeat() {
        return false;
    }

    @Override
    public int[] extend(int[] plan, int[] more) {
        Ints extended = new Ints();
        extended.addAll(plan);
        BitSet revealed = revealedBy(plan);
        double room = budget.room(revealed);
        for (int option : more) {
            int cause = causes[option][0];
            if (budget.prices()[cause] <= room) {
                extended.add(option);
                revealed.set(cause);
                room = budget.room(revealed);
            }
        }
        return extended.toArray();
    }
}
