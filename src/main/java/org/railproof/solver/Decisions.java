package org.railproof.solver;

import java.util.Arrays;

/**
 * Chooses what the built-in solver tries next. An easy query only walks the inputs of its cone, from which the gates
 * follow. One that meets conflicts switches to a heap of the nodes most often in them (VSIDS).
 */
final class Decisions {
    static final int NONE = -1;

    private static final double DECAY = 0.95;
    private static final double RESCALE_AT = 1e100;

    private final Circuit circuit;
    private final Cone cone;
    private double[] activity = {};
    private boolean[] lastValue = {};
    private int[] heap = {};
    /** A node's place in the heap, which starts at 1; 0 if it is outside. */
    private int[] places = {};

    private int heapSize;
    private boolean byActivity;
    private int walked;
    private double increment = 1;

    Decisions(Circuit circuit, Cone cone) {
        this.circuit = circuit;
        this.cone = cone;
    }

    void grow(int capacity) {
        activity = Arrays.copyOf(activity, capacity);
        lastValue = Arrays.copyOf(lastValue, capacity);
        places = Arrays.copyOf(places, capacity);
        heap = Arrays.copyOf(heap, capacity + 1);
    }

    void walkInputs() {
        while (heapSize > 0) {
            places[heap[heapSize--]] = 0;
        }
        byActivity = false;
        walked = 0;
    }

    void followActivity() {
        byActivity = true;
        for (int i = 0; i < cone.nodes.size(); i++) {
            heap[++heapSize] = cone.nodes.get(i);
            places[heap[heapSize]] = heapSize;
        }
        for (int place = heapSize / 2; place >= 1; place--) {
            sink(heap[place], place);
        }
    }

    /** An unassigned literal of the cone, with the value that it last had, or {@link #NONE}. */
    int next(byte[] values) {
        while (byActivity ? heapSize > 0 : walked < cone.nodes.size()) {
            int node = byActivity ? pop() : cone.nodes.get(walked++);
            if (values[2 * node] == 0 && (byActivity || circuit.operands(node).length == 0)) {
                return Circuit.having(2 * node, lastValue[node]);
            }
        }
        return NONE;
    }

    /** Hears that a literal is no longer assigned. */
    void release(int literal) {
        int node = literal >> 1;
        lastValue[node] = (literal & 1) == 0;
        walked = 0;
        if (byActivity && places[node] == 0 && cone.contains(node)) {
            raise(node, ++heapSize);
        }
    }

    void bump(int node) {
        activity[node] += increment;
        if (places[node] != 0) {
            raise(node, places[node]);
        }
    }

    void decay() {
        increment /= DECAY;
        if (increment > RESCALE_AT) {
            for (int node = 0; node < activity.length; node++) {
                activity[node] /= RESCALE_AT;
            }
            increment /= RESCALE_AT;
        }
    }

    private int pop() {
        int top = heap[1];
        sink(heap[heapSize--], 1);
        places[top] = 0;
        return top;
    }

    private void raise(int node, int from) {
        int place = from;
        while (place > 1 && activity[heap[place >> 1]] < activity[node]) {
            put(heap[place >> 1], place);
            place >>= 1;
        }
        put(node, place);
    }

    private void sink(int node, int from) {
        int place = from;
        while (2 * place <= heapSize) {
            int child = 2 * place;
            child += child < heapSize && activity[heap[child + 1]] > activity[heap[child]] ? 1 : 0;
            if (activity[heap[child]] <= activity[node]) {
                break;
            }
            put(heap[child], place);
            place = child;
        }
        put(node, place);
    }

    private void put(int node, int place) {
        heap[place] = node;
        places[node] = place;
    }
}
