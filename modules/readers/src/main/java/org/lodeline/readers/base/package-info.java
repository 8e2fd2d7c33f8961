/** Base stations and observatories. */
package org.lodeline.readers.base;
