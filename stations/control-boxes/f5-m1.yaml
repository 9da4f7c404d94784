# Geisler and Haxthausen 2020, figure 5: one train follows another to the same destination, so only one can arrive.
format: 1
system: control-boxes
name: F5 M1
model: M1
boxes:
  sb0: {stem: s1}
  sb1: {stem: s1, branches: [s2]}
  sb2: {stem: s2, branches: [s3]}
  sb3: {stem: s3}
trains:
  t1: {route: [s1, s2, s3]}
  t2: {route: [s2, s3]}
