# Block sections worked in both directions, up to a buffer stop: every route has one section.
format: 1
station: block
lines: [W]
sections:
  a: {ends: [W, b]}
  b: {ends: [a, c]}
  c: {ends: [b]}
signals:
  A: {from: W, to: a}
  B: {from: a, to: b}
  C: {from: b, to: c}
  D: {from: c, to: b}
  E: {from: b, to: a}
