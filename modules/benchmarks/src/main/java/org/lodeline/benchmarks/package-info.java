/** Speed and accuracy, measured beside a peer in one run. */
package org.lodeline.benchmarks;
