# Synthetic, and faulty: the way out has the points as for the way in.
format: 1
station: reversing-loop
lines: [West]
sections:
  W: {ends: [West, P]}
  P: {stem: W, plus: L1, minus: L2}
  L1: {ends: [P, L2]}
  L2: {ends: [L1, P]}
signals:
  A: {from: West, to: W}
  B: {from: L2, to: P}
routes:
  in: {signal: A, path: [W, P, L1, L2], points: {P: plus}, conflicts: [out]}
  out: {signal: B, path: [P, W], points: {P: plus}, conflicts: [in]}
