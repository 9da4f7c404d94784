# Synthetic. A double-track branch leaves a double-track main line, and its down track crosses the up main on the flat.
# It shows a diamond crossing, routes of one section, flank protection, and a level crossing over two tracks.
#
#   WestDown -- D1 -- P1 ------ D2 -- D3 -- EastDown
#                       \
#   WestUp ---- U1 -- P2 - X -- U2 -- U3 -- EastUp
#                       \    '- BD -------- BranchDown
#                        '----- BU -------- BranchUp
format: 1
station: junction
lines: [WestDown, WestUp, EastDown, EastUp, BranchDown, BranchUp]
sections:
  D1: {ends: [WestDown, P1]}
  P1: {stem: D1, plus: D2, minus: X}
  D2: {ends: [P1, D3]}
  D3: {ends: [D2, EastDown]}
  U1: {ends: [WestUp, P2]}
  P2: {stem: U1, plus: X, minus: BU}
  X: {crossing: [[P2, U2], [P1, BD]]}
  U2: {ends: [X, U3]}
  U3: {ends: [U2, EastUp]}
  BD: {ends: [X, BranchDown]}
  BU: {ends: [P2, BranchUp]}
signals:
  A: {from: WestDown, to: D1}
  B: {from: D1, to: P1}
  C: {from: EastUp, to: U3}
  D: {from: U3, to: U2}
  E: {from: BranchUp, to: BU}
  F: {from: BU, to: P2}
level_crossings:
  Road: {sections: [D2, U2]}
routes:
  down: {signal: A, path: [D1]}
  downMain: {signal: B, path: [P1, D2, D3], points: {P1: plus}, conflicts: [downBranch], lock: lockB}
  downBranch: {signal: B, path: [P1, X, BD], points: {P1: minus}, stop: [D], conflicts: [downMain, upMain], lock: lockB}
  up: {signal: C, path: [U3]}
  # P1 in plus turns a down train away from the flank of this route.
  upMain: {signal: D, path: [U2, X, P2, U1], points: {P2: plus, P1: plus}, stop: [F], conflicts: [downBranch, upBranch]}
  branch: {signal: E, path: [BU]}
  upBranch: {signal: F, path: [P2, U1], points: {P2: minus}, stop: [D], conflicts: [upMain]}
