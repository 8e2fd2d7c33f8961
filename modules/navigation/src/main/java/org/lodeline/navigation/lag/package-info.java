/** The layback or latency error that is left, from how anomalies zigzag between lines. */
package org.lodeline.navigation.lag;
