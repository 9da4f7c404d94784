package org.railproof.engine.lemma;

final class Cpu {
    static final java.lang.management.ThreadMXBean B = java.lang.management.ManagementFactory.getThreadMXBean();

    static long now() {
        return B.getCurrentThreadCpuTime();
    }
}
