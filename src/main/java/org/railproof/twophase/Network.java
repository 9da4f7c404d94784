package org.railproof.twophase;

import java.util.List;

/** Well-formed trains, and the size of the layout that they run on. The nodes themselves do not know the layout. */
record Network(int linears, int points, List<Train> trains) {}
