# Synthetic, and faulty: route 1 has machine Sw the wrong way.
format: 1
station: double-slip
lines: [West1, West2, East1, East2]
sections:
  S: {double_slip: [[W1, E1], [W2, E2]], machines: [Sw, Se]}
  W1: {ends: [West1, S]}
  W2: {ends: [West2, S]}
  E1: {ends: [S, East1]}
  E2: {ends: [S, East2]}
signals:
  A: {from: West1, to: W1}
  B: {from: East2, to: E2}
routes:
  1: {signal: A, path: [W1, S, E1], points: {Sw: minus, Se: plus}, conflicts: [2, 3, 4], lock: lockA}
  2: {signal: A, path: [W1, S, E2], points: {Sw: plus, Se: minus}, conflicts: [1, 3, 4], lock: lockA}
  3: {signal: B, path: [E2, S, W2], points: {Sw: minus, Se: minus}, conflicts: [1, 2, 4], lock: lockB}
  4: {signal: B, path: [E2, S, W1], points: {Sw: plus, Se: minus}, conflicts: [1, 2, 3], lock: lockB}
