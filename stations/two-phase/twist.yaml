# Reconstructed from the sizes in Nielsen 2016; the names are ours. It has the published 34,978 states.
format: 1
system: two-phase
name: Twist
granularity: exact
linears:
  bA: {up: tA}
  bB: {up: tB}
  tA: {down: bA, up: P1}
  tB: {down: bB, up: P1}
  tC: {down: P2, up: bC}
  tD: {down: P2, up: bD}
  bC: {down: tC}
  bD: {down: tD}
points:
  P1: {stem: P2, plus: tA, minus: tB}
  P2: {stem: P1, plus: tC, minus: tD}
trains:
  1: {route: [bA, tA, P1, P2, tC]}
  2: {route: [bB, tB, P1, P2, tD]}
  3: {route: [bC, tC, P2, P1, tB]}
