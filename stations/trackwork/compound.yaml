# Synthetic. Both points of a crossover lie in one detection section.
format: 1
station: compound
lines: [West1, West2, East1, East2]
sections:
  C:
    passages:
      - {from: W1, to: E1, points: {M1: plus}}
      - {from: W1, to: E2, points: {M1: minus, M2: minus}}
      - {from: W2, to: E2, points: {M2: plus}}
  W1: {ends: [West1, C]}
  W2: {ends: [West2, C]}
  E1: {ends: [C, East1]}
  E2: {ends: [C, East2]}
signals:
  A: {from: West1, to: W1}
  B: {from: East2, to: E2}
routes:
  1: {signal: A, path: [W1, C, E1], points: {M1: plus}, conflicts: [2, 3], lock: lockA}
  2: {signal: A, path: [W1, C, E2], points: {M1: minus, M2: minus}, conflicts: [1, 3], lock: lockA}
  3: {signal: B, path: [E2, C, W2], points: {M2: plus}, conflicts: [1, 2]}
