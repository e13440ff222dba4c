/** Extensions and presets as their authors ship them: manifests, versions and archives. */
package dev.specify.packages;
