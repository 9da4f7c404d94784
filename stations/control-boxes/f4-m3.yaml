# Geisler and Haxthausen 2020, figure 4: two trains face each other, and neither can arrive.
format: 1
system: control-boxes
name: F4 M3
model: M3
boxes:
  sb0: {stem: s1}
  sb1: {stem: s1, branches: [s2]}
  sb2: {stem: s2}
trains:
  t1: {route: [s1, s2]}
  t2: {route: [s2, s1]}
