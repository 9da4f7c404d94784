# A level crossing over the last section of one route and the first of the next.
format: 1
station: road
lines: [W, E]
sections:
  a: {ends: [W, b]}
  b: {ends: [a, c]}
  c: {ends: [b, E]}
signals:
  A: {from: W, to: a}
  B: {from: b, to: c}
  C: {from: E, to: c}
level_crossings:
  road: {sections: [b, c]}
