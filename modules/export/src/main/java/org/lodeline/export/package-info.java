/** Files for the client. */
package org.lodeline.export;
