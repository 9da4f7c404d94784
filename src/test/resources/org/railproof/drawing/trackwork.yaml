# Synthetic: one of each kind of track work.
format: 1
station: Track work
lines: [West1, West2, East1, East2, North]
sections:
  a1: {ends: [West1, s1]}
  a2: {ends: [West2, s2]}
  s1: {stem: a1, plus: s3, minus: sx}
  s2: {stem: a2, plus: s4, minus: sx}
  sx: {crossing: [[s1, s4], [s2, s3]]}
  s3: {stem: b1, plus: s1, minus: sx}
  s4: {stem: b2, plus: s2, minus: sx}
  b1: {ends: [s3, ds]}
  b2: {ends: [s4, p1]}
  p1: {stem: b2, plus: c2, minus: ds, machine: m7}
  ds: {double_slip: [[b1, c1], [p1, n1]], machines: [da, db]}
  n1: {ends: [ds, fan]}
  fan:
    passages:
      - {from: n1, to: y1, points: {f1: plus}}
      - {from: n1, to: y2, points: {f1: minus, f2: plus}}
      - {from: n1, to: y3, points: {f1: minus, f2: minus}}
  y1: {ends: [fan]}
  y2: {ends: [fan]}
  y3: {ends: [fan, North]}
  c1: {ends: [ds, xo]}
  c2: {ends: [p1, xo]}
  xo:
    passages:
      - {from: c1, to: d1, points: {x: plus}}
      - {from: c2, to: d2, points: {x: plus}}
      - {from: c1, to: d2, points: {x: minus}}
  d1: {ends: [xo, p2]}
  d2: {ends: [xo, ss]}
  p2: {stem: d1, plus: e1, minus: ss}
  ss: {single_slip: [[d2, e2], [p2, dock]]}
  dock: {ends: [ss]}
  e1: {ends: [p2, East1]}
  e2: {ends: [ss, East2]}
machines:
  x: {}
level_crossings:
  Mill Lane: {sections: [b1, b2]}
signals:
  A: {from: West1, to: a1}
  B: {from: West2, to: a2}
  C: {from: b1, to: ds}
  D: {from: c1, to: ds}
  E: {from: y1, to: fan}
  F: {from: dock, to: ss}
  G: {from: p2, to: ss}
  H: {from: East2, to: e2}
