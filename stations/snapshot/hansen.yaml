# The example station of Hansen's paper (DTU, 1994), with the standard queries about all its snapshots.
format: 1
system: snapshot
name: Hansen
chains:
  - [K12, 26, 25, 24, 23, 22, 21, A12]
  - [M12, 18, 17b, 16, 15, 14, 13, 11, C12]
  - [25, 17s, 27, O12]
  - [16, 19, Q12]
  - [24, 15]
points:
  25: {left: 17s, right: 26}
  24: {left: 23, right: 15}
  15: {left: 16, right: 24}
  16: {left: 19, right: 17b}
crossings:
  - [17s, 17b]
signals:
  E1: {from: 13, to: 14}
  E2: {from: 22, to: 23}
  K: {from: 26, to: K12}
  D: {from: 21, to: A12}
  L: {from: 18, to: M12}
  C: {from: 11, to: C12}
  O: {from: 27, to: O12}
  P: {from: 19, to: Q12}
  N: {from: ol, to: K12}
  A: {from: ol, to: A12}
  M: {from: ol, to: M12}
  B: {from: ol, to: C12}
  R: {from: ol, to: O12}
  Q: {from: ol, to: Q12}
