packages:
  - packages/*
  - bench
  - conformance
  - examples
  - scripts

# Lets `pnpm start` and `pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install

# Their binaries come as optional packages, so their install scripts are not needed.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - unrs-resolver
