/** Catalogs of every kind: which are in use, fetching and caching them, and searching them. */
package dev.specify.catalog;
