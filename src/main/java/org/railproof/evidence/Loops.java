package org.railproof.evidence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Looks for loops in a graph through its strongly connected components: Tarjan's algorithm, without recursion. */
final class Loops {
    private final int[][] successors;
    private final BitSet allowed;
    private final List<BitSet> recurring;
    /** A node's height on the stack of open nodes, from 1; 0 before it is met; the greatest int once it is closed. */
    private final int[] height;

    private final int[] lowest;
    private final int[] nextEdge;
    private final int[] open;
    private final int[] path;
    private int openCount;
    private int pathLength;

    private Loops(int[][] successors, BitSet allowed, List<BitSet> recurring) {
        this.successors = successors;
        this.allowed = allowed;
        this.recurring = recurring;
        height = new int[successors.length];
        lowest = new int[successors.length];
        nextEdge = new int[successors.length];
        open = new int[successors.length];
        path = new int[successors.length];
    }

    /** Whether some loop stays among the allowed nodes and meets each recurring set. */
    static boolean exists(int[][] successors, BitSet allowed, List<BitSet> recurring) {
        Loops loops = new Loops(successors, allowed, recurring);
        return allowed.stream().anyMatch(node -> loops.height[node] == 0 && loops.searchFrom(node));
    }

    private boolean searchFrom(int root) {
        enter(root);
        while (pathLength > 0) {
            int node = path[pathLength - 1];
            if (nextEdge[node] < successors[node].length) {
                int next = successors[node][nextEdge[node]++];
                if (allowed.get(next) && height[next] == 0) {
                    enter(next);
                } else if (allowed.get(next)) {
                    lowest[node] = Math.min(lowest[node], height[next]);
                }
            } else {
                pathLength--;
                if (lowest[node] < height[node]) {
                    int parent = path[pathLength - 1];
                    lowest[parent] = Math.min(lowest[parent], lowest[node]);
                } else if (closeComponent(node)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void enter(int node) {
        open[openCount++] = node;
        height[node] = openCount;
        lowest[node] = openCount;
        path[pathLength++] = node;
    }

    /** Takes the component of this root off the stack, and says whether it holds a loop of the kind sought. */
    private boolean closeComponent(int root) {
        int[] members = Arrays.copyOfRange(open, height[root] - 1, openCount);
        openCount -= members.length;
        for (int member : members) {
            height[member] = Integer.MAX_VALUE;
        }
        boolean cyclic = members.length > 1 || Arrays.stream(successors[root]).anyMatch(next -> next == root);
        return cyclic
                && recurring.stream().allMatch(set -> Arrays.stream(members).anyMatch(set::get));
    }
}
