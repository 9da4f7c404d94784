# Geisler and Haxthausen 2020, figure 12: one train follows another through a station.
format: 1
system: control-boxes
name: F12 M2
model: M2
boxes:
  sb0: {stem: s1}
  sb1: {stem: s1, branches: [s2, s3], linked: s3}
  sb2: {stem: s4, branches: [s2, s3], linked: s2}
  sb3: {stem: s4}
trains:
  t1: {route: [s1, s2]}
  t2: {route: [s2, s4]}
