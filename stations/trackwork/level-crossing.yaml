# Synthetic. A road crosses a one-way track.
format: 1
station: level-crossing
lines: [West, East]
sections:
  W: {ends: [West, L]}
  L: {ends: [W, E]}
  E: {ends: [L, East]}
signals:
  A: {from: West, to: W}
level_crossings:
  Road: {sections: [L]}
routes:
  1: {signal: A, path: [W, L, E]}
