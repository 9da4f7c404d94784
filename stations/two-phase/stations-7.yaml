# The Stations family of Nielsen 2016: two opposing trains and 7 passing stations.
format: 1
system: two-phase
name: Stations(7)
granularity: exact
stations: 7
