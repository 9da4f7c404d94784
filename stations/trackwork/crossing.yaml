# Synthetic. Two tracks cross on a diamond.
format: 1
station: crossing
lines: [West1, West2, East1, East2]
sections:
  X: {crossing: [[W1, E1], [W2, E2]]}
  W1: {ends: [West1, X]}
  W2: {ends: [West2, X]}
  E1: {ends: [X, East1]}
  E2: {ends: [X, East2]}
signals:
  A: {from: West1, to: W1}
  B: {from: East2, to: E2}
routes:
  1: {signal: A, path: [W1, X, E1], conflicts: [2]}
  2: {signal: B, path: [E2, X, W2], conflicts: [1]}
