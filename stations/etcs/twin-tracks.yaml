# Two tracks of the published unit tests coincide, and the published offer does not check that.
format: 1
system: etcs
name: Twin tracks
mode: atomic
check_geometry: false
tracks:
  DE: {from: [25, 5], to: [30, 5], vmax: 110}
  EF: {from: [25, 5], to: [30, 5], vmax: 110}
routes:
  DF: [DE, EF]
trains:
  IC1: {timetable: [DF]}
