format: 1
station: diamond
lines: [W, E, N, S]
sections:
  w: {ends: [W, x]}
  n: {ends: [N, x]}
  x: {crossing: [[w, e], [n, s]]}
  e: {ends: [x, E]}
  s: {ends: [x, S]}
signals:
  A: {from: W, to: w}
  B: {from: S, to: s}
  C: {from: s, to: x}
