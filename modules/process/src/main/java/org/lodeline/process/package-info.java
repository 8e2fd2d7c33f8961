/**
 * The main job. It names operations as a flow does and depends on no capability, so it runs with whichever are enabled.
 */
package org.lodeline.process;
