package org.railproof.cli;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The user's wish to stop. A command that can report what it has so far listens for it; any other just ends. */
final class Interruption {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private boolean requested;

    /** Runs the action on the first Ctrl-C, on another thread, or at once if that has been pressed. */
    synchronized void onRequest(Runnable action) {
        listeners.add(action);
        if (requested) {
            action.run();
        }
    }

    /** Returns whether a command will now wind up by itself. It gets one chance. */
    synchronized boolean request() {
        boolean heard = !requested && !listeners.isEmpty();
        requested = true;
        listeners.forEach(Runnable::run);
        return heard;
    }

    /**
     * Turns Ctrl-C, and the termination signal of a job scheduler, into requests. A shutdown hook could not choose the
     * exit status without skipping the removal of temporary files. The signal API is supported but draws a compiler
     * warning, hence the reflection.
     *
     * @param unheard run when no command will wind up
     */
    void listenToSignals(Runnable unheard) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Object listener = Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {handler}, (self, call, args) -> {
                        if (!request()) {
                            unheard.run();
                        }
                        return null;
                    });
            for (String name : List.of("INT", "TERM")) {
                signal.getMethod("handle", signal, handler)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), listener);
            }
        } catch (ReflectiveOperationException e) {
            // Without the API, as under -Xrs, a signal ends the process in the usual way.
        }
    }
}
