// AssemblyScript's own types leave out what only its stub runtime offers.
declare namespace heap {
  /** Frees everything. */
  function reset(): void;
}
