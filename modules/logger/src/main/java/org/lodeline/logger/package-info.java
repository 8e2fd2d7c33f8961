/** Records feeds into gLog files. */
package org.lodeline.logger;
