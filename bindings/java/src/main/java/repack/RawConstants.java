package repack;

/** Raw implements this. It stands in for SWIG's own, which is as empty, but cannot be made non-public. */
interface RawConstants {}
