# Synthetic. Trains run up to a buffer stop, reverse and leave, on routes of one section each.
format: 1
station: buffer-stop
lines: [West]
sections:
  W: {ends: [West, T]}
  T: {ends: [W]}
signals:
  A: {from: West, to: W}
  B: {from: W, to: T}
  C: {from: T, to: W}
routes:
  1: {signal: A, path: [W], conflicts: [3]}
  2: {signal: B, path: [T]}
  3: {signal: C, path: [W], conflicts: [1]}
