# Synthetic, and faulty: the locked route does not hold the points.
format: 1
station: points-locking
lines: [West, East1, East2]
sections:
  W: {ends: [West, P]}
  P: {stem: W, plus: E1, minus: E2, free: tP}
  E1: {ends: [P, East1]}
  E2: {ends: [P, East2]}
signals:
  A: {from: West, to: W}
routes:
  1: {signal: A, path: [W, P, E1], points: {P: plus}, conflicts: [2], lock: lockA}
  2: {signal: A, path: [W, P, E2], points: {P: minus}, conflicts: [1], lock: lockA}
