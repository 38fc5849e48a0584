/**
 * Does what the manual tells its reader to do: saves its files, types its commands and runs its Java, against simulated
 * displays. docs/reference/writing-docs.md has the rules for those who write a page.
 */
package dev.panelwire.cli.manual;
