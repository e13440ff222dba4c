/** Bundles: their manifests, their catalogs, and the record of those that are installed. */
package dev.specify.bundle;
