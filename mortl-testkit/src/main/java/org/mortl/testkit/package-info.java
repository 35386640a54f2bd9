/** Contract tests for plugins: a plugin's test extends the contract of its service and supplies an instance. */
@NullMarked
package org.mortl.testkit;

import org.jspecify.annotations.NullMarked;
