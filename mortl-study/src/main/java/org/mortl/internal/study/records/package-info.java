/** What field records need before they can be fitted: their place on the map, mutes, spreading and a wavelet. */
@NullMarked
package org.mortl.internal.study.records;

import org.jspecify.annotations.NullMarked;
