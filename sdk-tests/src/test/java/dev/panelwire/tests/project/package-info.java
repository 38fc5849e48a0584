/**
 * Holds the project as a whole to its own rules: the direction of dependencies, and docs whose snippets compile and
 * whose links lead somewhere.
 */
