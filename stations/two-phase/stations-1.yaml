# The Stations family of Nielsen 2016: two opposing trains and 1 passing station.
format: 1
system: two-phase
name: Stations(1)
granularity: exact
stations: 1
