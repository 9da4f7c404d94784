/** Reads other tools' network formats, RobustRailS XML and OSRD's RailJSON, into plans. */
@NullMarked
package org.railproof.importer;

import org.jspecify.annotations.NullMarked;
