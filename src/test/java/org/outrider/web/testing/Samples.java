package org.outrider.web.testing;

/** Networks and inputs as a script would send them. */
public final class Samples {
    /** A bridge that takes 2 or 10 minutes, beside a road that takes 5. A sensor on it cuts 5 minutes to 3.5. */
    public static final String BRIDGE = """
            link_id,from_node_id,to_node_id,cost,probability
            bridge,A,B,2,0.5
            bridge,A,B,10,0.5
            road,A,B,5,1
            back,B,A,5,1
            """;

    public static final String OVER_THE_BRIDGE = inputs("A", "B", 1, "auto");

    public static final String NETWORK_2 = "example-network-2";

    /** On Network II. It runs until it is stopped. */
    public static final String ENDLESS = inputs("1", "15", 20, "dissertation");

    /** On Network II. */
    public static final String QUICK = inputs("1", "15", 1, "auto");

    private Samples() {}

    /** On Network II. It runs for this long, and ends with a plan. */
    public static String slow(int seconds) {
        return "{\"timeLimitSeconds\": " + seconds + ", " + ENDLESS.substring(1);
    }

    public static String inputs(String from, String to, int sensors, String method) {
        return "{\"trips\": [{\"origin\": {\"type\": \"node\", \"id\": \"" + from + "\"},"
                + " \"destinations\": [{\"type\": \"node\", \"id\": \"" + to + "\"}]}],"
                + " \"question\": {\"type\": \"bestSensors\", \"count\": " + sensors + "}, \"method\": \"" + method
                + "\"}";
    }
}
