packages:
  - packages/*
  - apps/*

engineStrict: true
verifyDepsBeforeRun: install
allowBuilds:
  esbuild: false

catalog:
  "@types/papaparse": ^5.5.3
  "@zip.js/zip.js": ^2.25.1
  commander: ^14.0.3
  d3-geo: ^3.1.1
  delaunator: ^5.1.0
  geographiclib-geodesic: ^2.2.0
  # Exact: disc-cover ships a copy of its loader, which fits only the WebAssembly of the same version.
  highs: 1.15.4
  pako: ^3.0.3
  papaparse: 5.7.2
  robust-predicates: ^3.0.3
  saxes: ^6.0.0
  topojson-client: ^3.1.0
  world-atlas: ^2.0.2
