# An unmeasured example of Nielsen 2016: trains of two lengths over two points that lie stem to stem.
format: 1
system: two-phase
name: Crossover with two lengths
granularity: exact
linears:
  L1: {up: P1}
  L3: {up: P1}
  L2: {down: P2}
  L4: {down: P2}
points:
  P1: {stem: P2, plus: L1, minus: L3}
  P2: {stem: P1, plus: L2, minus: L4}
trains:
  1: {length: 2, route: [L1, P1, P2, L2], direction: up, positions: {P1: plus, P2: plus}}
  2: {length: 3, route: [L3, P1, P2, L4], direction: up, positions: {P1: minus, P2: minus}}
