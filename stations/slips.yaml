# Synthetic. A double-track station with a loop, worked in both directions, and a goods line at its east end.
# It shows a crossover with one machine (P1, P2), a double slip with two (DS), and a single slip with one (SS).
#
#                                         .- G --- Goods
#   West1 -- A1 -- P1 ---------- T1 ---- SS - B1 -- East1
#                    \                  /
#   West2 -- A2 ----- P2 -- P3 - T2 - DS ---- B2 -- East2
#                             '- T3 -'
format: 1
station: slips
lines: [West1, West2, East1, East2, Goods]
machines:
  W: {}
sections:
  A1: {ends: [West1, P1]}
  A2: {ends: [West2, P2]}
  P1: {stem: A1, plus: T1, minus: P2, machine: W}
  P2: {stem: P3, plus: A2, minus: P1, machine: W}
  P3: {stem: P2, plus: T2, minus: T3}
  T1: {ends: [P1, SS]}
  T2: {ends: [P3, DS]}
  T3: {ends: [P3, DS]}
  DS: {double_slip: [[T2, B2], [T3, SS]], machines: [DSa, DSb]}
  SS: {single_slip: [[DS, G], [T1, B1]]}
  B1: {ends: [SS, East1]}
  B2: {ends: [DS, East2]}
  G: {ends: [SS, Goods]}
signals:
  IW1: {from: West1, to: A1}
  IW2: {from: West2, to: A2}
  IE1: {from: East1, to: B1}
  IE2: {from: East2, to: B2}
  IG: {from: Goods, to: G}
  UW1: {from: T1, to: P1}
  UW2: {from: T2, to: P3}
  UW3: {from: T3, to: P3}
  UE1: {from: T1, to: SS}
  UE2: {from: T2, to: DS}
  UE3: {from: T3, to: DS}
routes:
  R1: {signal: IW1, path: [A1, P1, T1], points: {W: plus}, stop: [UW1], conflicts: [R2, R3, R6, R13, R15, R17], lock: lockIW1}
  R2: {signal: IW1, path: [A1, P1, P2, P3, T2], points: {W: minus, P3: plus}, stop: [UW1, UW2, UW3], conflicts: [R1, R3, R4, R5, R8, R9, R12, R13, R14, R15, R16, R17], lock: lockIW1}
  R3: {signal: IW1, path: [A1, P1, P2, P3, T3], points: {W: minus, P3: minus}, stop: [UW1, UW2, UW3], conflicts: [R1, R2, R4, R5, R7, R10, R11, R13, R14, R15, R16, R17], lock: lockIW1}
  R4: {signal: IW2, path: [A2, P2, P3, T2], points: {W: plus, P3: plus}, stop: [UW2, UW3], conflicts: [R2, R3, R5, R8, R9, R12, R14, R15, R16, R17], lock: lockIW2}
  R5: {signal: IW2, path: [A2, P2, P3, T3], points: {W: plus, P3: minus}, stop: [UW2, UW3], conflicts: [R2, R3, R4, R7, R10, R11, R14, R15, R16, R17], lock: lockIW2}
  R6: {signal: IE1, path: [B1, SS, T1], points: {SS: plus}, stop: [UE1], conflicts: [R1, R7, R8, R11, R12, R18, R20, R21, R22, R23], lock: lockIE1}
  R7: {signal: IE1, path: [B1, SS, DS, T3], points: {SS: minus, DSa: minus, DSb: minus}, stop: [UE1, UE2, UE3], conflicts: [R3, R5, R6, R8, R9, R10, R11, R12, R18, R19, R20, R21, R22, R23, R24], lock: lockIE1}
  R8: {signal: IE1, path: [B1, SS, DS, T2], points: {SS: minus, DSa: plus, DSb: minus}, stop: [UE1, UE2, UE3], conflicts: [R2, R4, R6, R7, R9, R10, R11, R12, R18, R19, R20, R21, R22, R23, R24], lock: lockIE1}
  R9: {signal: IE2, path: [B2, DS, T2], points: {DSa: plus, DSb: plus}, stop: [UE2, UE3], conflicts: [R2, R4, R7, R8, R10, R11, R12, R19, R20, R21, R22, R23, R24], lock: lockIE2}
  R10: {signal: IE2, path: [B2, DS, T3], points: {DSa: minus, DSb: plus}, stop: [UE2, UE3], conflicts: [R3, R5, R7, R8, R9, R11, R12, R19, R20, R21, R22, R23, R24], lock: lockIE2}
  R11: {signal: IG, path: [G, SS, DS, T3], points: {SS: plus, DSa: minus, DSb: minus}, stop: [UE1, UE2, UE3], conflicts: [R3, R5, R6, R7, R8, R9, R10, R12, R18, R19, R20, R21, R22, R23, R24], lock: lockIG}
  R12: {signal: IG, path: [G, SS, DS, T2], points: {SS: plus, DSa: plus, DSb: minus}, stop: [UE1, UE2, UE3], conflicts: [R2, R4, R6, R7, R8, R9, R10, R11, R18, R19, R20, R21, R22, R23, R24], lock: lockIG}
  R13: {signal: UW1, path: [P1, A1], points: {W: plus}, stop: [IW1], conflicts: [R1, R2, R3, R15, R17], lock: lockUW1}
  R14: {signal: UW2, path: [P3, P2, A2], points: {P3: plus, W: plus}, stop: [IW2, UW3], conflicts: [R2, R3, R4, R5, R15, R16, R17], lock: lockUW2}
  R15: {signal: UW2, path: [P3, P2, P1, A1], points: {P3: plus, W: minus}, stop: [IW1, UW1, UW3], conflicts: [R1, R2, R3, R4, R5, R13, R14, R16, R17], lock: lockUW2}
  R16: {signal: UW3, path: [P3, P2, A2], points: {P3: minus, W: plus}, stop: [IW2, UW2], conflicts: [R2, R3, R4, R5, R14, R15, R17], lock: lockUW3}
  R17: {signal: UW3, path: [P3, P2, P1, A1], points: {P3: minus, W: minus}, stop: [IW1, UW1, UW2], conflicts: [R1, R2, R3, R4, R5, R13, R14, R15, R16], lock: lockUW3}
  R18: {signal: UE1, path: [SS, B1], points: {SS: plus}, stop: [IE1], conflicts: [R6, R7, R8, R11, R12, R20, R21, R22, R23], lock: lockUE1}
  R19: {signal: UE2, path: [DS, B2], points: {DSa: plus, DSb: plus}, stop: [IE2, UE3], conflicts: [R7, R8, R9, R10, R11, R12, R20, R21, R22, R23, R24], lock: lockUE2}
  R20: {signal: UE2, path: [DS, SS, G], points: {DSa: plus, DSb: minus, SS: plus}, stop: [IG, UE1, UE3], conflicts: [R6, R7, R8, R9, R10, R11, R12, R18, R19, R21, R22, R23, R24], lock: lockUE2}
  R21: {signal: UE2, path: [DS, SS, B1], points: {DSa: plus, DSb: minus, SS: minus}, stop: [IE1, UE1, UE3], conflicts: [R6, R7, R8, R9, R10, R11, R12, R18, R19, R20, R22, R23, R24], lock: lockUE2}
  R22: {signal: UE3, path: [DS, SS, G], points: {DSa: minus, DSb: minus, SS: plus}, stop: [IG, UE1, UE2], conflicts: [R6, R7, R8, R9, R10, R11, R12, R18, R19, R20, R21, R23, R24], lock: lockUE3}
  R23: {signal: UE3, path: [DS, SS, B1], points: {DSa: minus, DSb: minus, SS: minus}, stop: [IE1, UE1, UE2], conflicts: [R6, R7, R8, R9, R10, R11, R12, R18, R19, R20, R21, R22, R24], lock: lockUE3}
  R24: {signal: UE3, path: [DS, B2], points: {DSa: minus, DSb: plus}, stop: [IE2, UE2], conflicts: [R7, R8, R9, R10, R11, R12, R19, R20, R21, R22, R23], lock: lockUE3}
