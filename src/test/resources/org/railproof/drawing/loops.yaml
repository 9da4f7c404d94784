# Synthetic: a balloon loop, a ring and a wye, not connected to each other.
format: 1
station: Loops
lines: [In, Feeder, W, E]
sections:
  a: {ends: [In, p]}
  p: {stem: a, plus: l1, minus: l3}
  l1: {ends: [p, l2]}
  l2: {ends: [l1, l3]}
  l3: {ends: [l2, p]}
  f: {ends: [Feeder, q]}
  q: {stem: r1, plus: r3, minus: f}
  r1: {ends: [q, r2]}
  r2: {ends: [r1, r3]}
  r3: {ends: [r2, q]}
  w: {ends: [W, w1]}
  w1: {stem: w, plus: m, minus: u}
  m: {ends: [w1, w2]}
  w2: {stem: e, plus: m, minus: v}
  e: {ends: [w2, E]}
  u: {ends: [w1, w3]}
  v: {ends: [w2, w3]}
  w3: {stem: tail, plus: u, minus: v}
  tail: {ends: [w3]}
signals:
  S1: {from: In, to: a}
  S2: {from: l3, to: p}
  S3: {from: l2, to: l3}
  S4: {from: l3, to: l2}
  S5: {from: r3, to: q}
  S6: {from: tail, to: w3}
