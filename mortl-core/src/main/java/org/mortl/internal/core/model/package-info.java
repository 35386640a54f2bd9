/** The solution methods as a service, and the models they build: traces as a function of α. */
@NullMarked
package org.mortl.internal.core.model;

import org.jspecify.annotations.NullMarked;
