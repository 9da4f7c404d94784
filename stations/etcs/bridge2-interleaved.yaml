# Synthetic: only the bridge of the published world.
format: 1
system: etcs
name: Bridge2
mode: interleaved
tracks:
  B-AB: {from: [20, 7], to: [25, 7], vmax: 10}
routes:
  B: [B-AB]
trains:
  IC1: {timetable: [B]}
  IC2: {timetable: [B]}
