# Synthetic, and faulty: route 3 has the crossover the wrong way.
format: 1
station: coupled-points
lines: [West1, West2, East1, East2]
machines:
  M: {}
sections:
  P1: {stem: W1, plus: E1, minus: P2, machine: M}
  P2: {stem: E2, plus: W2, minus: P1, machine: M}
  W1: {ends: [West1, P1]}
  W2: {ends: [West2, P2]}
  E1: {ends: [P1, East1]}
  E2: {ends: [P2, East2]}
signals:
  A: {from: West1, to: W1}
  B: {from: West2, to: W2}
routes:
  1: {signal: A, path: [W1, P1, E1], points: {M: plus}, conflicts: [2], lock: lockA}
  2: {signal: A, path: [W1, P1, P2, E2], points: {M: minus}, conflicts: [1, 3], lock: lockA}
  3: {signal: B, path: [W2, P2, E2], points: {M: minus}, conflicts: [2]}
