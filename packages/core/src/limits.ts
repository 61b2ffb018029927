export const MAX_STEPS = 256

/** The entries of all caches together. */
export const CACHE_CAPACITY = 8192

/** Longer texts are not cached, so that the caches are bounded in bytes too. */
export const LONGEST_CACHED_KEY = 256

/** `collect` sets no more room aside, however much it once found: calls may nest, and each takes its own. */
export const MOST_FOCI_EXPECTED = 4096
