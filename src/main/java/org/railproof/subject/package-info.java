/** What every kind of input becomes: a model, with the words to report on it. And what their YAML files share. */
@NullMarked
package org.railproof.subject;

import org.jspecify.annotations.NullMarked;
