package org.railproof.engine.explicit;

import org.railproof.model.Model;
import org.railproof.model.State;
import org.railproof.model.Variable;

/** Where each variable lies in a state that is packed into words. Variables go by their index in the model. */
final class Layout {
    private final Model model;
    private final int[] word;
    private final int[] shift;
    private final long[] mask;
    private final int[] min;
    private final int words;

    Layout(Model model) {
        this.model = model;
        int count = model.variables().size();
        word = new int[count];
        shift = new int[count];
        mask = new long[count];
        min = new int[count];
        int lastWord = 0;
        int used = 0;
        for (int i = 0; i < count; i++) {
            Variable variable = model.variables().get(i);
            min[i] = variable.type().min();
            long span = variable.isInput() ? 0 : (long) variable.type().max() - min[i];
            int width = Long.SIZE - Long.numberOfLeadingZeros(span);
            if (used + width > Long.SIZE) {
                lastWord++;
                used = 0;
            }
            word[i] = lastWord;
            shift[i] = used;
            mask[i] = (1L << width) - 1;
            used += width;
        }
        words = lastWord + 1;
    }

    int words() {
        return words;
    }

    int get(long[] packed, int offset, int variable) {
        return (int) ((packed[offset + word[variable]] >>> shift[variable]) & mask[variable]) + min[variable];
    }

    void set(long[] packed, int variable, int value) {
        long cleared = packed[word[variable]] & ~(mask[variable] << shift[variable]);
        packed[word[variable]] = cleared | (((long) value - min[variable]) << shift[variable]);
    }

    State unpack(long[] packed) {
        return State.of(model, variable -> get(packed, 0, model.indexOf(variable)));
    }
}
