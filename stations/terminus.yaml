# Synthetic. A single line ends at three platforms; a siding lies behind the third.
# It shows buffer stops, two points in one section, routes of one section, a level crossing and a CSV route table.
#
#                       .-- T1 --|
#   Town -- AP -- LX -- TH- T2 --|
#                       '-- T3 -- SD --|
format: 1
station: terminus
lines: [Town]
sections:
  AP: {ends: [Town, LX]}
  LX: {ends: [AP, TH]}
  TH:
    passages:
      - {from: LX, to: T1, points: {01: plus}}
      - {from: LX, to: T2, points: {01: minus, 02: plus}}
      - {from: LX, to: T3, points: {01: minus, 02: minus}}
  T1: {ends: [TH]}
  T2: {ends: [TH]}
  T3: {ends: [TH, SD]}
  SD: {ends: [T3]}
signals:
  A: {from: Town, to: AP}
  B1: {from: T1, to: TH}
  B2: {from: T2, to: TH}
  B3: {from: T3, to: TH}
  S: {from: T3, to: SD}
  R: {from: SD, to: T3}
level_crossings:
  Road: {sections: [LX]}
routes: terminus-routes.csv
