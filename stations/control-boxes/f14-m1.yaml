# Geisler and Haxthausen 2020, figure 14: one train follows another over the open line.
format: 1
system: control-boxes
name: F14 M1
model: M1
boxes:
  sb0: {stem: s1}
  sb1: {stem: s2}
  sb2: {stem: s3, branches: [s1, s2], linked: s2}
  sb3: {stem: s3, branches: [s4, s5], linked: s5}
  sb4: {stem: s4}
  sb5: {stem: s5}
trains:
  t1: {route: [s2, s3]}
  t2: {route: [s3, s5]}
