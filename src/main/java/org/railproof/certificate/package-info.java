/** Evidence in files: certificates, their obligations as SMT-LIB, and the traces of JSON reports. */
@NullMarked
package org.railproof.certificate;

import org.jspecify.annotations.NullMarked;
