package org.outrider.server;

import java.nio.charset.StandardCharsets;

/** Link tables that take a while to import. */
final class Tables {
    private Tables() {}

    /** A ring of this many uncertain links. */
    static byte[] ring(int links) {
        StringBuilder table = new StringBuilder("link_id,from_node_id,to_node_id,cost,probability\n");
        for (int link = 0; link < links; link++) {
            String ends = link + "," + link + "," + (link + 1) % links;
            table.append(ends).append(",1,0.5\n").append(ends).append(",2,0.5\n");
        }
        return table.toString().getBytes(StandardCharsets.UTF_8);
    }
}
