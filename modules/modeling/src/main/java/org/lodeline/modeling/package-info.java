/** Forward models of magnetic sources, and the demo survey that is simulated with them. */
package org.lodeline.modeling;
