# Geisler and Haxthausen 2020, figure 26: one train follows another through two stations.
format: 1
system: control-boxes
name: F26 M1
model: M1
boxes:
  sb0: {stem: s1}
  sb1: {stem: s1, branches: [s2, s3], linked: s3}
  sb2: {stem: s4, branches: [s2, s3], linked: s2}
  sb3: {stem: s4, branches: [s5, s6], linked: s6}
  sb4: {stem: s7, branches: [s5, s6], linked: s5}
  sb5: {stem: s7}
trains:
  t1: {route: [s1, s2, s4, s5]}
  t2: {route: [s2, s4, s5, s7]}
