/** Turns an ETCS level 2 scenario of routes, trains and movement authorities into a model. */
@NullMarked
package org.railproof.etcs;

import org.jspecify.annotations.NullMarked;
