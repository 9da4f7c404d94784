/** What the readers and writers of other tools' formats share. */
@NullMarked
package org.railproof.exchange;

import org.jspecify.annotations.NullMarked;
