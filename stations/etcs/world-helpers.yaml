# The published world with two faulty helper functions, which no guard reads.
format: 1
system: etcs
name: World
mode: atomic
repairs: [hold]
helpers: [pool_copy, membership]
tracks:
  U-AB: {from: [10, 10], to: [15, 10], vmax: 100}
  U-BC: {from: [15, 10], to: [20, 10], vmax: 100}
  U-CD: {from: [20, 10], to: [17, 8], vmax: 50}
  L-AB: {from: [11, 5], to: [16, 5], vmax: 100}
  L-BC: {from: [16, 5], to: [21, 5], vmax: 100}
  L-CD: {from: [21, 5], to: [18, 6], vmax: 50}
  B-AB: {from: [20, 7], to: [25, 7], vmax: 10}
  U-DE: {from: [25, 7], to: [28, 10], vmax: 90}
  U-EF: {from: [28, 10], to: [32, 10], vmax: 90}
  L-DE: {from: [25, 7], to: [29, 9], vmax: 90}
  L-EF: {from: [29, 9], to: [33, 9], vmax: 90}
routes:
  FU: [U-AB, U-BC, U-CD]
  FL: [L-AB, L-BC, L-CD]
  B: [B-AB]
  LU: [U-DE, U-EF]
  LL: [L-DE, L-EF]
trains:
  IC1: {timetable: [FU, B, LU]}
  IC2: {timetable: [FL, B, LL]}
