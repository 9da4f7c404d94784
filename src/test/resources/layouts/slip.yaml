format: 1
station: slip
lines: [W, E, N, S]
sections:
  w: {ends: [W, x]}
  n: {ends: [N, x]}
  x: {double_slip: [[w, e], [n, s]], machines: [m1, m2]}
  e: {ends: [x, E]}
  s: {ends: [x, S]}
signals:
  A: {from: W, to: w}
  B: {from: S, to: s}
