# Synthetic: one set of points, with the standard queries about all its snapshots.
format: 1
system: snapshot
name: Siding
chains:
  - [a, p, b]
  - [p, c]
points:
  p: {left: b, right: c}
signals:
  S: {from: c, to: p}
