# An unmeasured example of Nielsen 2016: trains that are longer than a station track.
format: 1
system: two-phase
name: Long trains
granularity: exact
linears:
  L1: {up: P2}
  L3: {down: P2, up: P5}
  L4: {down: P2, up: P5}
  L6: {down: P5}
points:
  P2: {stem: L1, plus: L3, minus: L4}
  P5: {stem: L6, plus: L3, minus: L4}
trains:
  1: {length: 3, route: [L1, P2, L3, P5, L6], lengths: {L3: 2}}
  2: {length: 3, route: [L6, P5, L4]}
