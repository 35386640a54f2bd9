package org.mortl.internal.study.keys;

import java.util.List;
import org.mortl.api.Setting;

/** A group of case keys. */
public interface Table {
    /** All its keys. */
    List<Setting<?>> keys();

    /** Its sets of keys of which a case gives one at most. */
    List<OneOf> choices();
}
