package org.acme;

/** Not public, so no dialect can name it. */
class Hidden {}
