# Synthetic, and faulty: route 3 sets the slip for the curve, which W2 does not reach.
format: 1
station: single-slip
lines: [West1, West2, East1, East2]
sections:
  S: {single_slip: [[W1, E1], [W2, E2]]}
  W1: {ends: [West1, S]}
  W2: {ends: [West2, S]}
  E1: {ends: [S, East1]}
  E2: {ends: [S, East2]}
signals:
  A: {from: West1, to: W1}
  B: {from: West2, to: W2}
routes:
  1: {signal: A, path: [W1, S, E1], points: {S: plus}, conflicts: [2, 3], lock: lockA}
  2: {signal: A, path: [W1, S, E2], points: {S: minus}, conflicts: [1, 3], lock: lockA}
  3: {signal: B, path: [W2, S, E2], points: {S: minus}, conflicts: [1, 2]}
