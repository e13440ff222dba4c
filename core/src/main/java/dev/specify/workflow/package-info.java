/** What a workflow says, and which workflows, overlays and step types a project has. */
package dev.specify.workflow;
