# A crossover whose two points have one machine.
format: 1
station: coupled
lines: [W1, W2, E1, E2]
machines:
  m: {}
sections:
  p: {stem: W1, plus: e, minus: q, machine: m}
  q: {stem: E2, plus: w, minus: p, machine: m}
  e: {ends: [p, E1]}
  w: {ends: [W2, q]}
signals:
  A: {from: W1, to: p}
  B: {from: E2, to: q}
