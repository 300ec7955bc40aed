package org.outrider.network;

import java.util.Arrays;

/** The strongly connected components of a network: within a piece, every node can be reached from every other. */
public final class Pieces {
    private final int[] piece;
    private final int[] sizes;
    private final int largestSize;

    /** Kosaraju's algorithm, with explicit stacks because a city's depth would overflow the call stack. */
    public Pieces(Network network, Access access) {
        int count = network.nodeCount();
        int[] finished = finishingOrder(network, access);
        piece = new int[count];
        Arrays.fill(piece, -1);
        int[] found = new int[count];
        int[] stack = new int[count];
        int pieceCount = 0;
        Adjacency incoming = network.incoming();
        for (int rank = count - 1; rank >= 0; rank--) {
            if (piece[finished[rank]] >= 0) {
                continue;
            }
            int depth = 0;
            stack[depth++] = finished[rank];
            piece[finished[rank]] = pieceCount;
            while (depth > 0) {
                int node = stack[--depth];
                found[pieceCount]++;
                for (int at = incoming.start(node); at < incoming.end(node); at++) {
                    Link link = network.link(incoming.item(at));
                    if (piece[link.from()] < 0 && access.allows(link)) {
                        piece[link.from()] = pieceCount;
                        stack[depth++] = link.from();
                    }
                }
            }
            pieceCount++;
        }
        sizes = Arrays.copyOf(found, pieceCount);
        largestSize = Arrays.stream(sizes).max().orElse(0);
    }

    private static int[] finishingOrder(Network network, Access access) {
        int count = network.nodeCount();
        Adjacency outgoing = network.outgoing();
        int[] order = new int[count];
        int[] tried = new int[count];
        int[] stack = new int[count];
        boolean[] seen = new boolean[count];
        int done = 0;
        for (int root = 0; root < count; root++) {
            int depth = 0;
            if (!seen[root]) {
                seen[root] = true;
                stack[depth++] = root;
            }
            while (depth > 0) {
                int node = stack[depth - 1];
                if (tried[node] == outgoing.count(node)) {
                    order[done++] = stack[--depth];
                    continue;
                }
                Link link = network.link(outgoing.item(outgoing.start(node) + tried[node]++));
                if (!seen[link.to()] && access.allows(link)) {
                    seen[link.to()] = true;
                    stack[depth++] = link.to();
                }
            }
        }
        return order;
    }

    /** The number of the piece that a node is in. */
    public int of(int node) {
        return piece[node];
    }

    public int count() {
        return sizes.length;
    }

    /** How many nodes a piece has. */
    public int size(int number) {
        return sizes[number];
    }

    public int largestSize() {
        return largestSize;
    }
}
