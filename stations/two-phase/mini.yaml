# The Mini network of Nielsen 2016, with trains given by routes of a RobustRailS file.
format: 1
system: two-phase
name: Mini
granularity: exact
network: mini.xml
trains:
  0: {routes: [r_1a, r_4_]}
  1: {routes: [r_6a]}
