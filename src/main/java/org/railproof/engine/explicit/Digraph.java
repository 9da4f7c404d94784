package org.railproof.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** A directed graph in flat arrays, searched without recursion. */
final class Digraph {
    private final int size;
    private final int[] firstEdge;
    private final int[] heads;

    /** Keeps the edges that end in one of the nodes; all must start in one. */
    Digraph(BitSet nodes, int[] sources, int[] targets, int edges) {
        size = nodes.length();
        firstEdge = new int[size + 1];
        for (int edge = 0; edge < edges; edge++) {
            firstEdge[sources[edge]] += nodes.get(targets[edge]) ? 1 : 0;
        }
        for (int node = 0; node < size; node++) {
            firstEdge[node + 1] += firstEdge[node];
        }
        heads = new int[firstEdge[size]];
        for (int edge = edges - 1; edge >= 0; edge--) {
            if (nodes.get(targets[edge])) {
                heads[--firstEdge[sources[edge]]] = targets[edge];
            }
        }
    }

    /** For each node on a cycle, a positive number for its strongly connected component; else 0 (Tarjan, 1972). */
    int[] cyclicComponents() {
        Components search = new Components();
        for (int node = 0; node < size; node++) {
            if (search.low[node] == 0) {
                search.explore(node);
            }
        }
        return search.component;
    }

    /** A shortest path of at least one edge to a wanted node, without its start. There must be one. */
    List<Integer> path(int start, IntPredicate wanted) {
        int[] parent = new int[size];
        Arrays.fill(parent, -1);
        int[] queue = new int[size];
        parent[start] = start;
        queue[0] = start;
        for (int head = 0, tail = 1; head < tail; head++) {
            int node = queue[head];
            for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
                int next = heads[edge];
                if (wanted.test(next)) {
                    List<Integer> path = new ArrayList<>(List.of(next));
                    for (int back = node; back != start; back = parent[back]) {
                        path.add(back);
                    }
                    Collections.reverse(path);
                    return path;
                }
                if (parent[next] < 0) {
                    parent[next] = node;
                    queue[tail++] = next;
                }
            }
        }
        throw new IllegalStateException("no path from " + start);
    }

    /** Numbers each node by its height on the stack of open nodes, which then serves as its index. */
    private final class Components {
        private static final int CLOSED = Integer.MAX_VALUE;

        private final int[] component = new int[size];
        private final int[] low = new int[size];
        private final int[] open = new int[size + 1];
        private final int[] calls = new int[size];
        private final int[] nextEdge = firstEdge.clone();
        private int height;

        void explore(int root) {
            int depth = 0;
            calls[0] = enter(root);
            while (depth >= 0) {
                int node = calls[depth];
                if (nextEdge[node] == firstEdge[node + 1]) {
                    leave(node);
                    depth--;
                } else if (low[heads[nextEdge[node]]] == 0) {
                    calls[++depth] = enter(heads[nextEdge[node]]);
                } else {
                    int next = heads[nextEdge[node]++];
                    low[node] = Math.min(low[node], low[next]);
                    component[node] = next == node ? node + 1 : component[node];
                }
            }
        }

        private int enter(int node) {
            open[++height] = node;
            low[node] = height;
            return node;
        }

        private void leave(int node) {
            int bottom = low[node];
            if (open[bottom] == node) {
                for (int i = bottom; i <= height; i++) {
                    low[open[i]] = CLOSED;
                    component[open[i]] = height > bottom ? node + 1 : component[node];
                }
                height = bottom - 1;
            }
        }
    }
}
