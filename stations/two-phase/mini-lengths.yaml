# An unmeasured example of Nielsen 2016: Mini with trains of two lengths.
format: 1
system: two-phase
name: Mini with two lengths
granularity: exact
network: mini.xml
trains:
  0: {length: 3, routes: [r_1a, r_4_]}
  1: {length: 2, routes: [r_6a]}
