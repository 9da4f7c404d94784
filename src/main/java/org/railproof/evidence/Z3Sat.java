package org.railproof.evidence;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import com.microsoft.z3.enumerations.Z3_lbool;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Z3's SAT core, through its C interface: the wrapper objects of its Java interface cost more than the solving. */
final class Z3Sat implements SatSolver {
    private final long context;
    private final long solver;
    private long[] constants = new long[0];
    private volatile boolean interrupted;
    private boolean closed;

    private static final class Library {
        private static final Optional<String> PROBLEM = load();

        private static Optional<String> load() {
            try {
                new Z3Sat().close();
                return Optional.empty();
            } catch (LinkageError | RuntimeException failure) {
                return Optional.of(String.valueOf(failure.getCause() == null ? failure : failure.getCause()));
            }
        }
    }

    /** Why the native library cannot be loaded. The first call loads it. */
    static Optional<String> problem() {
        return Library.PROBLEM;
    }

    Z3Sat() {
        long config = Native.mkConfig();
        context = Native.mkContext(config);
        Native.delConfig(config);
        Native.setInternalErrorHandler(context);
        solver = Native.mkSolverForLogic(context, Native.mkStringSymbol(context, "QF_FD"));
        Native.solverIncRef(context, solver);
        leaveCtrlCAlone();
    }

    /** Z3 would swap the process's signal handler in each check, and checks that overlap leave a dangling one. */
    private void leaveCtrlCAlone() {
        long parameters = Native.mkParams(context);
        Native.paramsIncRef(context, parameters);
        Native.paramsSetBool(context, parameters, Native.mkStringSymbol(context, "ctrl_c"), false);
        Native.solverSetParams(context, solver, parameters);
        Native.paramsDecRef(context, parameters);
    }

    @Override
    public void add(int[] clause) {
        try {
            Native.solverAssert(context, solver, Native.mkOr(context, clause.length, terms(clause)));
        } catch (Z3Exception failure) {
            throw interrupted ? new CancellationException() : failure;
        }
    }

    @Override
    public boolean refutes(int[] assumptions) {
        try {
            int answer = Native.solverCheckAssumptions(context, solver, assumptions.length, terms(assumptions));
            if (answer == Z3_lbool.Z3_L_UNDEF.toInt()) {
                throw new Z3Exception("Z3 gave no answer: " + Native.solverGetReasonUnknown(context, solver));
            }
            return answer == Z3_lbool.Z3_L_FALSE.toInt();
        } catch (Z3Exception failure) {
            throw interrupted ? new CancellationException() : failure;
        }
    }

    private long[] terms(int[] literals) {
        long[] terms = new long[literals.length];
        for (int i = 0; i < terms.length; i++) {
            long constant = constant(Math.abs(literals[i]));
            terms[i] = literals[i] > 0 ? constant : Native.mkNot(context, constant);
        }
        return terms;
    }

    private long constant(int node) {
        if (node >= constants.length) {
            constants = Arrays.copyOf(constants, 2 * node);
        }
        if (constants[node] == 0) {
            constants[node] = Native.mkConst(context, Native.mkIntSymbol(context, node), Native.mkBoolSort(context));
        }
        return constants[node];
    }

    @Override
    public synchronized void interrupt() {
        interrupted = true;
        if (!closed) {
            try {
                Native.interrupt(context);
            } catch (Z3Exception stale) {
                // The call also reports the last error of the solving thread, which that thread handles.
            }
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        Native.solverDecRef(context, solver);
        Native.delContext(context);
    }
}
