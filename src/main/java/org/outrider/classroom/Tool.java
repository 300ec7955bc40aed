package org.outrider.classroom;

import org.outrider.report.Words;

/** What a student gathers information with. */
public enum Tool {
    SENSOR("sensor", 6),
    PROBE("probe", 3);

    private final String noun;
    private final int maxCount;

    Tool(String noun, int maxCount) {
        this.noun = noun;
        this.maxCount = maxCount;
    }

    public int maxCount() {
        return maxCount;
    }

    public String counted(int count) {
        return Words.count(count, noun);
    }
}
